import type { Value } from '../value.ts'
import type { Stack } from './stack.ts'

/** Template text that is rendered where it is used, with the stack of that place. */
export interface Late {
  $raw(stack: Stack): string
}

export const isLate = (value: Value): value is Value & Late =>
  typeof value == 'object' && typeof value?.$raw == 'function' && !(value instanceof String)
