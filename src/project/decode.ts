import { readFileSync, statSync } from 'node:fs'
import { createReporter } from '../compiler/diagnostics/reporter.ts'
import { limits } from '../compiler/diagnostics/limits.ts'

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'
}

function tryDecode(bytes: Uint8Array, encoding: string, stream: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream })
  } catch {
    return undefined
  }
}

/** The text before the first bad byte. */
function validStart(bytes: Uint8Array, encoding: string): string {
  let [good, bad] = [0, bytes.length + 1]
  while (bad - good > 1) {
    const middle = (good + bad) >> 1
    if (tryDecode(bytes.subarray(0, middle), encoding, true) === undefined) bad = middle
    else good = middle
  }
  return tryDecode(bytes.subarray(0, good), encoding, true) ?? ''
}

/** UTF-8, or UTF-16 with a byte-order mark. Anything else is an error with its line and column. */
export function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes)
  const text = tryDecode(bytes, encoding, false)
  // UTF-16 without its mark, and UTF-32, would pass as text with a NUL beside each letter.
  const isWide = text !== undefined && /^(?:[^\0]\0){2}|^(?:\0[^\0]){2}|^\0{2,3}[^\0]/.test(text)
  if (text !== undefined && !isWide) return text
  const before = isWide ? '' : validStart(bytes, encoding)
  return createReporter(before, file).fail(
    before.length,
    'invalid-encoding',
    isWide || encoding === 'utf-8' ? 'UTF-8' : 'UTF-16',
  )
}

export const readText = (file: string): string => decode(readFileSync(file), file)

/** Refuses, without reading it, a file that is over the limit in any encoding. */
export function readTemplate(file: string): string {
  if (statSync(file).size > limits.size * 3)
    createReporter('', file).fail(0, 'too-large', 'This template', `${limits.size / 2 ** 20} MB`)
  // Node reads UTF-8 in one call. What that cannot decode becomes U+FFFD, and other encodings bring that or a NUL.
  const text = readFileSync(file, 'utf8')
  return /^\ufeff|[\0\ufffd]/.test(text) ? readText(file) : text
}
