import { text } from './shared/text.ts'

export const ucfirst = (input: unknown) => text(input).replace(/^./u, (letter) => letter.toUpperCase())
