import type { Value } from '../value.ts'
import type { Stack } from './stack.ts'

/** A quoted parameter such as `label="No. {n}"`. It is rendered where it is used, with the stack of that place. */
export interface DeferredParam {
  $raw(stack: Stack): string
}

export const isDeferredParam = (value: Value): value is Value & DeferredParam =>
  typeof value == 'object' && typeof value?.$raw == 'function' && !(value instanceof String)
