import type { Value } from '../value.ts'

/** `true` renders the body without a new context, which is the same as visiting the current one again. */
export const dustItems = (value: Value, head: Value): Value[] =>
  Array.isArray(value) ? value : value === true ? [head] : value || value === 0 ? [value] : []
