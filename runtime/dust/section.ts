import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** `true` renders the body without a new context, which is the same as visiting the current one again. */
export const dustItems = (value: Value, head: Value): Value[] =>
  Array.isArray(value) ? value : value === true ? [head] : value || value === 0 ? [value] : []

export const dustFrames = (value: Value, stack: Stack): Stack[] =>
  Array.isArray(value)
    ? [...value].map((item, index) => [item, stack, index, value.length])
    : value === true
      ? [stack]
      : value || value === 0
        ? [[value, stack]]
        : []
