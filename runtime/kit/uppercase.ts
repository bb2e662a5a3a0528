import { isString } from './shared/is-string.ts'

export const uppercase = (input: unknown): unknown => (isString(input) ? input.toUpperCase() : input)
