import { text } from './shared/text.ts'

export const padStart = (input?: unknown, width?: unknown, filler: unknown = ' ') =>
  text(input).padStart(Number(width), text(filler))
