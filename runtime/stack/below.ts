import type { Value } from '../value.ts'
import type { Stack } from './stack.ts'

/** Slips a partial's parameters under the current context. They take over its place in a loop. */
export const below = ([head, tail, index, length]: Stack, params: Value): Stack => {
  const frame: Stack = [params, tail, index, length]
  return head === undefined ? frame : [head, frame]
}
