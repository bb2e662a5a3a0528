import { text } from './shared/text.ts'

export const padEnd = (input?: unknown, width?: unknown, filler: unknown = ' ') =>
  text(input).padEnd(Number(width), text(filler))
