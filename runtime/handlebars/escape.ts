import { swap } from '../swap.ts'

/** Both convert with `+`, as the original does, so `valueOf` comes before `toString`. */
export const hbsRaw = (value: unknown): string => '' + (value ?? '')

type Printable = { toHTML?: unknown; $raw?: unknown } | string | number | null | undefined

const special = /[&<>"'`=]/

/** As `escapeText`, with the original's marks. With more passes, the test pays up to a greater length. */
// prettier-ignore
const hbsText = (text: string): string =>
  text.length < 128 && !special.test(text)
    ? text
    : swap(swap(swap(swap(swap(swap(swap(text,
        '&', '&amp;'), '`', '&#x60;'), '=', '&#x3D;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;'), "'", '&#x27;')

/** What has a `toHTML` or a `$raw` method is markup. */
export const hbsEscape = (value: Printable): string => {
  if (typeof value == 'string') return hbsText(value)
  if (typeof value == 'number') return '' + value
  const toHtml = value?.toHTML ?? value?.$raw
  return typeof toHtml == 'function' ? '' + toHtml.call(value) : hbsText('' + (value ?? ''))
}
