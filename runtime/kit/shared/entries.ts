import { isPlain } from './is-plain.ts'

export type Entry = [key: unknown, value: unknown]

/** A new array of a collection's entries; undefined for anything else. A Set's keys are its values. */
export const entries = (value: unknown): Entry[] | undefined =>
  Array.isArray(value) || value instanceof Map || value instanceof Set
    ? [...value.entries()]
    : isPlain(value)
      ? Object.entries(value)
      : undefined
