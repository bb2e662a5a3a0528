import { descend } from '../stack/find.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** The nearest context that has the whole path. */
export const findPath = (stack: Stack | undefined, ...path: string[]): Value =>
  stack &&
  (typeof stack[0] == 'object' && stack[0] && descend(stack[0], path) !== undefined
    ? stack[0]
    : findPath(stack[1], ...path))
