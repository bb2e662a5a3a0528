import { escape } from '../escape.ts'
import type { Escape, Value } from '../value.ts'

/** Escapes the items of an array one by one, so that markup among them stays markup. */
export const flatten = (value: Value, separator: string, escapeItem: Escape = escape): string =>
  Array.isArray(value)
    ? value.map((item) => flatten(item, separator && ',', escapeItem)).join(separator)
    : escapeItem(value)
