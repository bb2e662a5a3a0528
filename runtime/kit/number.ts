import { normalizeLocale } from '../translate/locale.ts'
import { takeHash } from './shared/take-hash.ts'
import { text } from './shared/text.ts'

export const number = (...args: unknown[]) => {
  const { locale, currency } = takeHash(args)
  const [value, precision, grouping = true] = args
  const digits = Number(precision) || 0
  return isNaN(Number(value))
    ? ''
    : Number(value).toLocaleString(normalizeLocale(text(locale)) || undefined, {
        style: currency ? 'currency' : 'decimal',
        currency: text(currency) || undefined,
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
        useGrouping: !!grouping,
      })
}
