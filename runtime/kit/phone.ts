import { text } from './shared/text.ts'

export const phone = (input: unknown) =>
  text(input)
    .replace(/\D/g, '')
    .replace(/^(.*)(...)(...)(....)$/, '$1 ($2) $3-$4')
    .trim()
