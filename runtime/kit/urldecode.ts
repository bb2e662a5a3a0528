import { text } from './shared/text.ts'

export const urldecode = (input: unknown) => decodeURIComponent(text(input))
