import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** A helper's parameter may name a quoted parameter of a section or partial around it. */
export const dustResolve = (value: Value, stack: Stack): Value => (isDeferredParam(value) ? value.$raw(stack) : value)
