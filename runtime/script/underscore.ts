import { escape } from '../escape.ts'
import type { Value } from '../value.ts'

type Visit = (item: unknown, key: number | string, collection: unknown) => unknown

const entries = (collection: unknown): [number | string, unknown][] =>
  typeof Object(collection).length == 'number'
    ? [...Array.from(Object(collection)).entries()]
    : Object.entries(collection ?? {})

/** Returning `false` ends the loop. */
export const lodashEach = (collection: unknown, visit: Visit): unknown => {
  entries(collection).some(([key, item]) => visit(item, key, collection) === false)
  return collection
}

export const lodashMap = (collection: unknown, visit: Visit | string): unknown[] =>
  entries(collection).map(([key, item]) =>
    typeof visit == 'function'
      ? visit(item, key, collection)
      : visit.split('.').reduce((found, name) => Object(found)[name], item),
  )

export const lodashEscape = (value: Value): string => escape(value)
