import type { Value } from '../value.ts'

/** What `each` visits. `$keys` holds the keys where they are the values of an object. */
export type Items = { length: number; $keys?: string[] }

export const hbsItems = (
  value: Iterable<unknown> | Record<string, unknown> | Exclude<Value, object>,
): unknown[] & Items =>
  Array.isArray(value)
    ? value
    : !value || typeof value != 'object'
      ? []
      : Symbol.iterator in value
        ? [...value]
        : Object.assign(Object.values(value), { $keys: Object.keys(value) })

export const hbsKey = (items: Items, index: number): string | number => items.$keys?.[index] ?? index

export const hbsIsLast = (items: Items, index: number): boolean => index == items.length - 1
