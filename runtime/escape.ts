import type { Value } from './value.ts'

const special = /[&<>"']/g

/**
 * Looping on `test` is smaller and faster than `replace` with a callback, and the last, failed `test` rewinds
 * `special`. Only a value with something to escape is asked whether it is markup.
 */
export const escape = (value: Value): string | number => {
  if (typeof value == 'number') return value
  let text = `${value ?? ''}`
  let html = ''
  let from = 0
  while (special.test(text)) {
    html +=
      text.slice(from, (from = special.lastIndex) - 1) +
      ['&amp;', '&lt;', '&gt;', '&quot;', '&#39;'][`&<>"'`.indexOf(text[from - 1]!)]
  }
  return from ? (value!.$raw?.() ?? html + text.slice(from)) : text
}
