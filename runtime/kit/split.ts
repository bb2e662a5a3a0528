import { isString } from './shared/is-string.ts'

export const split = (input: unknown, separator: unknown = ',') =>
  isString(input) ? input.split(separator instanceof RegExp ? separator : String(separator)) : []
