import { readDate } from '../read-date.ts'
import { normalizeLocale, subtagsOf } from './locale.ts'

// Each takes the locale of the render and that of the message. A value that can't be formatted prints as it is.

/** An `en` message shows `en-GB` its own dates, but stays English throughout for `de`. */
const formatLocale = (wanted: string, own: string): string => {
  const tag = normalizeLocale(wanted)
  return subtagsOf(tag)[0] == subtagsOf(own)[0] ? tag : own
}

export const messageNumber = (
  value: unknown,
  wanted: string,
  own: string,
  options?: Intl.NumberFormatOptions,
  scale = 1,
  offset = 0,
): string => {
  const number = typeof value == 'bigint' && scale == 1 ? value - BigInt(offset) : Number(value) * scale - offset
  return value === null || value === '' || Number.isNaN(number)
    ? `${value ?? ''}`
    : new Intl.NumberFormat(formatLocale(wanted, own), options).format(number)
}

export const messageDate = (
  value: unknown,
  wanted: string,
  own: string,
  options?: Intl.DateTimeFormatOptions,
): string => {
  const date = readDate(value instanceof Date || typeof value == 'number' ? value : `${value}`)
  return isNaN(+date) ? `${value ?? ''}` : new Intl.DateTimeFormat(formatLocale(wanted, own), options).format(date)
}

export const messageList = (value: unknown, wanted: string, own: string, options?: Intl.ListFormatOptions): string =>
  Array.isArray(value)
    ? new Intl.ListFormat(formatLocale(wanted, own), options).format(value.map(String))
    : `${value ?? ''}`
