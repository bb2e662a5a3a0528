import { parseDate } from './parse-date.ts'
import { text } from './text.ts'

export const toDate = (input: unknown, pattern: unknown): Date =>
  pattern
    ? parseDate(text(input), text(pattern))
    : new Date(input instanceof Date || typeof input === 'number' ? input : text(input))
