import { isPlain } from '../kit/shared/is-plain.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

type Collection = Value & { values?: (() => Iterable<Value>) | undefined }

/** A value tests as true when it has items, and one that is no collection is its own only item. */
export const barsItems = (value: Collection): Value[] =>
  Array.isArray(value)
    ? value
    : !value
      ? []
      : isPlain(Object(value))
        ? Object.values(value)
        : value.values && Symbol.iterator in Object(value)
          ? [...value.values()]
          : [value]

/** Each frame notes the collection, from which `@key` is found if anything asks for it. */
export const barsEach = (
  value: Collection,
  stack: Stack,
  body: (stack: Stack) => string,
  otherwise?: () => string,
): string => {
  const items = barsItems(value)
  let html = ''
  for (let index = 0; index < items.length;) html += body([items[index], stack, index++, items.length, value])
  return items.length ? html : (otherwise?.() ?? '')
}
