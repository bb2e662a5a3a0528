import { isString } from './shared/is-string.ts'
import { same } from './shared/same.ts'

export const startsWith = (haystack: unknown, needle: unknown) =>
  (isString(haystack) ? haystack.startsWith(String(needle)) : Array.isArray(haystack) && same(haystack[0], needle)) ||
  ''
