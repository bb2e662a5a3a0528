import { text } from './shared/text.ts'
import { ucfirst } from './ucfirst.ts'

export const ucsentences = (input: unknown) =>
  text(input)
    .toLowerCase()
    .replace(/\S[^.?!]*[.?!]*/g, ucfirst)
