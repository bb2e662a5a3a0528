import { entries, type Entry } from './entries.ts'

/** A new collection of the same kind, from changed entries. Anything else comes back as it is. */
export const rearrange = (input: unknown, change: (entries: Entry[]) => Entry[]): unknown => {
  const before = entries(input)
  if (!before) return input
  const after = change(before)
  const values = after.map((entry) => entry[1])
  return Array.isArray(input)
    ? values
    : input instanceof Set
      ? new Set(values)
      : input instanceof Map
        ? new Map(after)
        : Object.fromEntries(after)
}
