import { text } from './shared/text.ts'

export const numberFormat = (value: unknown, precision?: unknown, point: unknown = '.', thousands: unknown = ',') => {
  const digits = Number(precision) || 0
  const scale = 10 ** digits
  // Adding 0 turns -0, which Intl prints with its sign, into 0.
  const rounded = Math.round(parseFloat(text(value).replace(/[^\d.e+-]/gi, '')) * scale) / scale + 0
  return isNaN(rounded)
    ? ''
    : rounded
        .toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits })
        .replace(/[.,]/g, (mark) => text(mark === '.' ? point : thousands || ''))
}
