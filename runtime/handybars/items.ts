import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** A value tests as true when it has items, and one that is no collection is its own only item. */
export const barsItems = (value: Value): Value[] =>
  Array.isArray(value)
    ? value
    : value?.constructor == Object
      ? Object.values(value)
      : value instanceof Map || value instanceof Set
        ? [...value.values()]
        : value
          ? [value]
          : []

/** Each frame notes the collection, from which `@key` is found if anything asks for it. */
export const barsFrames = (value: Value, stack: Stack): Stack[] => {
  const loop = { value }
  return [...barsItems(value)].map((item, index, { length }) => [item, stack, index, length, loop])
}
