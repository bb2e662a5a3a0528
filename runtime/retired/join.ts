import { escape } from '../escape.ts'
import type { Escape, Value } from '../value.ts'
import { flatten } from '../markup/flatten.ts'
import { holdsMarkup, isMarkup, markup } from './markup.ts'

/** `items.join(separator)`, keeping track of markup. */
export const join = (
  items: { join(separator: unknown): string } | undefined,
  separator: Value = ',',
  escapeItem: Escape = escape,
): unknown => {
  if (!Array.isArray(items)) return items?.join(separator)
  const text = items.join(`${separator}`)
  const html = items.map((item) => flatten(item, ',', escapeItem)).join(escape(separator))
  // `escape` would pass such a text as it is, and lose the marks of pending items.
  return escape(text) == text ? html : markup(text, html)
}

/**
 * `left + right`, keeping track of markup. The operands are typed as the strings that they usually are. `escape` reads
 * all of a text, so markup goes around it, or a loop of `+=` would take quadratic time.
 */
export const add = (left: string, right: string, escapeItem: Escape = escape): unknown => {
  const html = (side: Value): string => `${isMarkup(side) ? side.$raw() : flatten(side, ',', escapeItem)}`
  return holdsMarkup([left, right]) ? markup(left + right, html(left) + html(right)) : left + right
}
