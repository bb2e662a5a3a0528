import { escape } from '../escape.ts'
import type { Escape, Value } from '../value.ts'
import { flatten } from './flatten.ts'
import { isMarkup, markup } from './markup.ts'

/** `items.join(separator)`, keeping track of markup. */
export const join = (
  items: { join(separator: unknown): string } | undefined,
  separator: Value = ',',
  escapeItem: Escape = escape,
): unknown =>
  Array.isArray(items)
    ? markup(
        items.join(`${separator}`),
        items.map((item) => flatten(item, ',', escapeItem)).join(`${escape(separator)}`),
      )
    : items?.join(separator)

/** `left + right`, keeping track of markup. The operands are typed as the strings that they usually are. */
export const add = (left: string, right: string, escapeItem: Escape = escape): unknown =>
  [left, right].some(isMarkup) ? join([left, right], '', escapeItem) : left + right
