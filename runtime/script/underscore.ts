import { escape } from '../escape.ts'
import type { Value } from '../value.ts'

type Visit = (item: unknown, key: number | string, collection: unknown) => unknown

const entries = (collection: unknown): [number | string, unknown][] =>
  typeof Object(collection).length == 'number'
    ? [...Array.from(Object(collection)).entries()]
    : Object.entries(collection ?? {})

/** Returning `false` ends the loop. `context` is underscore's, and that of lodash before version 4. */
export const lodashEach = (collection: unknown, visit: Visit, context?: unknown): unknown => {
  entries(collection).some(([key, item]) => visit.call(context, item, key, collection) === false)
  return collection
}

/** A pattern to match, such as `{ active: true }`, is not built in. It throws rather than be read as a path. */
const isObject = (visit: unknown): visit is Visit => Object(visit) === visit

export const lodashMap = (collection: unknown, visit?: Visit | string | number, context?: unknown): unknown[] =>
  entries(collection).map(([key, item]) =>
    isObject(visit)
      ? visit.call(context, item, key, collection)
      : (`${visit ?? ''}`.match(/[^.[\]]+/g) ?? []).reduce<unknown>((found, name) => Object(found)[name], item),
  )

export const lodashEscape = (value: Value): string => escape(value)
