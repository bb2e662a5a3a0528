import { swap } from './swap.ts'
import type { Printable } from './value.ts'

const special = /[&<>"']/

/**
 * On a short text, one test costs less than five passes that find nothing. `&` goes first, since every entity has one.
 * The commonest mark goes last, since each later pass makes the engine copy the text that a pass has changed.
 */
export const escapeText = (text: string): string =>
  text.length < 64 && !special.test(text)
    ? text
    : swap(swap(swap(swap(swap(text, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;'), "'", '&#39;')

export const escape = (value: Printable): string =>
  typeof value == 'string'
    ? escapeText(value)
    : typeof value == 'number'
      ? '' + value
      : typeof value?.$raw == 'function'
        ? value.$raw()
        : escapeText(`${value ?? ''}`)
