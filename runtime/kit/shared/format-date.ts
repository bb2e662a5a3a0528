import { ordinalize } from '../ordinalize.ts'
import { dateToken } from './date-token.ts'

const pad = (value: number, width: number) => `${value}`.padStart(width, '0')

const longDates = ['MM/dd/y', 'MMM d, y', 'MMMM do, y', 'EEEE, MMMM do, y']

/** Fills a pattern in date-fns notation, in English and local time. */
export const formatDate = (date: Date, pattern: string): string =>
  pattern.replace(
    dateToken,
    (token: string, quoted: string, letter: string | undefined, ordinal: string, at: number) => {
      if (!letter) return quoted.replaceAll("''", "'") || "'"
      const width = token.length - ordinal.length
      const style = width > 4 ? 'narrow' : width > 3 ? 'long' : 'short'
      const hours = date.getHours()
      const month = date.getMonth()
      const east = -date.getTimezoneOffset()
      const fields: Record<string, number> = {
        y: width === 2 ? date.getFullYear() % 100 : date.getFullYear(),
        Q: Math.floor(month / 3) + 1,
        M: month + 1,
        d: date.getDate(),
        H: hours,
        h: hours % 12 || 12,
        m: date.getMinutes(),
        s: date.getSeconds(),
        S: Math.floor((date.getMilliseconds() * 10 ** width) / 1000),
        t: Math.trunc(+date / 1000),
        T: +date,
      }
      const field = fields[letter]

      if (letter === 'M' && width > 2) return date.toLocaleString('en', { month: style })
      if (letter === 'Q' && width > 2) return formatDate(date, width > 3 ? "Qo 'quarter'" : "'Q'Q")
      if (field !== undefined) return ordinal ? ordinalize(field) : pad(field, width)
      if (letter === 'E') return date.toLocaleString('en', { weekday: style })
      if (letter === 'a') return hours < 12 ? 'AM' : 'PM'
      if (letter === 'p') return formatDate(date, width > 1 ? 'h:mm:ss a' : 'h:mm a')
      if (letter === 'P') {
        const beforeTime = pattern[at + width] === 'p' ? (width > 2 ? ' at ' : ', ') : ''
        return formatDate(date, longDates[width - 1] ?? 'PPPP') + beforeTime
      }
      if (letter === 'X' && !east) return 'Z'
      if (letter === 'X' || letter === 'x') {
        const minutes = Math.abs(east) % 60
        const tail = width > 1 || minutes ? (width === 3 || width > 4 ? ':' : '') + pad(minutes, 2) : ''
        return (east < 0 ? '-' : '+') + pad(Math.floor(Math.abs(east) / 60), 2) + tail
      }
      throw new RangeError(`Unknown date token ${token}`)
    },
  )
