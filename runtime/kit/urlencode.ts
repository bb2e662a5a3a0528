import { text } from './shared/text.ts'

export const urlencode = (input: unknown) => encodeURIComponent(text(input))
