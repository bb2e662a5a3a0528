import { called } from '../stack/functions.ts'
import { isLate } from '../stack/late.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { dustExists } from './exists.ts'

/** Filters never see an empty value, nor a quoted parameter, which has filters of its own. */
export const dustFilter = (
  found: Value,
  owner: unknown,
  filters: ((value: Value) => Value)[],
  stack: Stack,
): string => {
  const value = called(found, owner)
  if (isLate(value)) return value.$raw(stack)
  return dustExists(value) ? `${filters.reduce<Value>((result, filter) => filter(result), value) ?? ''}` : ''
}
