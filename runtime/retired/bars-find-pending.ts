import type { Stack } from '../stack/stack.ts'
import { lift } from '../stream/when.ts'

const follow = (value: unknown, [key, ...rest]: string[]): unknown =>
  key === undefined
    ? value
    : lift([value], (owner) => (owner === undefined || owner === null ? owner : follow(Object(owner)[key], rest)))

/** `findPath` where a promise may stand on the way: whether a context has the path is known only when it arrives. */
export const barsFindPending = (stack: Stack | undefined, ...path: string[]): unknown =>
  stack &&
  lift([typeof stack[0] == 'object' ? follow(stack[0] ?? undefined, path) : undefined], (found) =>
    found === undefined ? barsFindPending(stack[1], ...path) : stack[0],
  )
