import { isPlain } from './is-plain.ts'

/** A new array of a collection's values; undefined for anything else. */
export const items = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) || value instanceof Map || value instanceof Set
    ? [...value.values()]
    : isPlain(value)
      ? Object.values(value)
      : undefined
