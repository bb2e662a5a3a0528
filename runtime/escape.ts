import type { Stack } from './stack/stack.ts'
import type { Value } from './value.ts'

const special = /[&<>"']/g

/** Looping on `test` is smaller and faster than `replace` with a callback. The last, failed `test` rewinds `special`. */
export const escape = (value: Value, stack?: Stack): string | number => {
  if (typeof value == 'number') return value
  let text = `${value ?? ''}`
  let html = ''
  let from = 0
  while (special.test(text)) {
    html +=
      text.slice(from, (from = special.lastIndex) - 1) +
      ['&amp;', '&lt;', '&gt;', '&quot;', '&#39;'][`&<>"'`.indexOf(text[from - 1]!)]
  }
  return value?.$raw?.(stack) ?? html + text.slice(from)
}
