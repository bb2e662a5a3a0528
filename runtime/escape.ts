import type { Printable } from './value.ts'

/**
 * Most values are short, and for those a loop beats the start-up cost of a regular expression. Engines compare
 * `text[at]` as a character code as long as it is not stored.
 * One `var` in the loop's head is the fewest bytes.
 */
export const escape = (value: Printable): string => {
  if (typeof value != 'string' && typeof value?.$raw == 'function') return value.$raw()
  for (var text = `${value ?? ''}`, html = '', from = 0, at = 0, entity: string | false; at < text.length; at++) {
    if (
      text[at]! < '?' &&
      text[at]! > '!' &&
      (entity =
        text[at] == '&'
          ? '&amp;'
          : text[at] == '<'
            ? '&lt;'
            : text[at] == '>'
              ? '&gt;'
              : text[at] == '"'
                ? '&quot;'
                : text[at] == "'" && '&#39;')
    ) {
      html += text.slice(from, at) + entity
      from = at + 1
    }
  }
  return from ? html + text.slice(from) : text
}
