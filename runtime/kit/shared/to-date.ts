import { readDate } from '../../read-date.ts'
import { parseDate } from './parse-date.ts'
import { text } from './text.ts'

export const toDate = (input: unknown, pattern: unknown): Date =>
  pattern
    ? parseDate(text(input), text(pattern))
    : readDate(input instanceof Date || typeof input === 'number' ? input : text(input))
