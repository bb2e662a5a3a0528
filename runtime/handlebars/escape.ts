import { swap } from '../swap.ts'

/** Both convert with `+`, as the original does, so `valueOf` comes before `toString`. */
export const hbsRaw = (value: unknown): string => '' + (value ?? '')

type Printable = { toHTML?: unknown; $raw?: unknown } | string | number | null | undefined

const special = /[&<>"'`=]/

/** What has a `toHTML` or a `$raw` method is markup. The rest is as in `escapeText`. */
export const hbsEscape = (value: Printable): string => {
  if (typeof value == 'number') return '' + value
  if (typeof value != 'string') {
    const toHtml = value?.toHTML ?? value?.$raw
    return typeof toHtml == 'function' ? '' + toHtml.call(value) : hbsEscape('' + (value ?? ''))
  }
  return value.length < 96 && !special.test(value)
    ? value
    : swap(
        swap(
          swap(swap(swap(swap(swap(value, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;'), "'", '&#x27;'),
          '=',
          '&#x3D;',
        ),
        '`',
        '&#x60;',
      )
}
