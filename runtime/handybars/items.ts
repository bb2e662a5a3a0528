import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/**
 * A value tests as true when it has items, and one that is no collection is its own only item. The prototype tells a
 * plain object, since data may have a key named `constructor`.
 */
export const barsItems = (value: Value): Value[] =>
  Array.isArray(value)
    ? value
    : value instanceof Map || value instanceof Set
      ? [...value.values()]
      : value
        ? Object.getPrototypeOf(value) instanceof Object
          ? [value]
          : Object.values(value)
        : []

/** Each frame notes the collection, from which `@key` is found if anything asks for it. */
export const barsFrames = (value: Value, stack: Stack): Stack[] =>
  [...barsItems(value)].map((item, index, items) => [item, stack, index, items.length, value])
