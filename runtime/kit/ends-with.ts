import { isString } from './shared/is-string.ts'
import { same } from './shared/same.ts'

export const endsWith = (haystack: unknown, needle: unknown) =>
  (isString(haystack) ? haystack.endsWith(String(needle)) : Array.isArray(haystack) && same(haystack.at(-1), needle)) ||
  ''
