import { isLate } from '../stack/late.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** A helper's parameter may name a quoted parameter of a section or partial around it. */
export const dustResolve = (value: Value, stack: Stack): Value => (isLate(value) ? value.$raw(stack) : value)
