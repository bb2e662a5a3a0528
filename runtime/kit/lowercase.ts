import { isString } from './shared/is-string.ts'

export const lowercase = (input: unknown = ''): unknown => (isString(input) ? input.toLowerCase() : input)
