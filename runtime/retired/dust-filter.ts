import { dustExists } from '../dust/exists.ts'
import { isDeferredParam } from '../stack/deferred-param.ts'
import { called } from '../stack/functions.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** Filters never see an empty value, nor a quoted parameter, which has filters of its own. */
export const dustFilter = (
  found: Value,
  owner: unknown,
  filters: ((value: Value) => Value)[],
  stack: Stack,
): string => {
  const value = called(found, owner)
  if (isDeferredParam(value)) return value.$raw(stack)
  return dustExists(value) ? `${filters.reduce<Value>((result, filter) => filter(result), value) ?? ''}` : ''
}
