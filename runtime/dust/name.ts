import { descend, find } from '../stack/find.ts'
import { called } from '../stack/functions.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** The value at this path, or the text itself where it names nothing. */
export const valueOrName = (stack: Stack, name: string): Value => {
  const path = name.split('.')
  const value = path.some((key) => key in {}) ? undefined : descend(find(stack, path[0] ?? ''), path)
  return value === undefined ? name : called(value, stack[0])
}
