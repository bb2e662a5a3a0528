import { isPlain } from './shared/is-plain.ts'
import { isString } from './shared/is-string.ts'
import { unbox } from './shared/unbox.ts'

export const includes = (haystack: unknown, needle: unknown, hash?: unknown) => {
  if (isString(haystack)) {
    const pattern = needle instanceof RegExp ? needle : isPlain(hash) && !!hash.regex && String(needle)
    // search() ignores the lastIndex of a global expression, which test() would read and move.
    return (pattern === false ? haystack.includes(String(needle)) : haystack.search(pattern) >= 0) || ''
  }
  return (
    (Array.isArray(haystack)
      ? haystack.map(unbox).includes(unbox(needle))
      : isPlain(haystack) && Object.hasOwn(haystack, String(needle))) || ''
  )
}
