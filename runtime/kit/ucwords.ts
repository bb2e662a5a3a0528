import { text } from './shared/text.ts'
import { ucfirst } from './ucfirst.ts'

export const ucwords = (input: unknown) => text(input).replace(/[\p{L}\w]\S*/gu, ucfirst)
