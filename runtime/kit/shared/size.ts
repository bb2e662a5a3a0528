import { isPlain } from './is-plain.ts'
import { isString } from './is-string.ts'

/** Undefined for what is neither a string nor a collection. */
export const size = (value: unknown): number | undefined =>
  isString(value) || Array.isArray(value)
    ? value.length
    : value instanceof Map || value instanceof Set
      ? value.size
      : isPlain(value)
        ? Object.keys(value).length
        : undefined
