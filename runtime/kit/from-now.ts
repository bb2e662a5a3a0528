import { toDate } from './shared/to-date.ts'

/** Each unit, its seconds, and the count at which the next unit takes over. */
const units = [
  ['second', 1, 30],
  ['minute', 60, 45],
  ['hour', 3600, 24],
  ['day', 86400, 30],
  ['month', 2592000, 12],
  ['year', 31557600, Infinity],
] as const

export const fromNow = (input: unknown, pattern?: unknown) => {
  const ahead = (+toDate(input, pattern) - Date.now()) / 1000
  for (const [unit, seconds, limit] of units) {
    const count = Math.round(Math.abs(ahead) / seconds)
    if (count < limit) return new Intl.RelativeTimeFormat('en').format(ahead > 0 ? count : -count, unit)
  }
  return ''
}
