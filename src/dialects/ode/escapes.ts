import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import { match, type Cursor } from '../shared/cursor.ts'

const sequence =
  /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|(\r\n?|[\n\u2028\u2029])|(0(?!\d)|[^xu\d]))/y

const named: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' }

/** Reads a backslash and what follows it, as a template literal would. */
export function readEscape(cursor: Cursor, report: Reporter): string {
  const start = cursor.at
  const [found, byte, unit, point, lineBreak, other] = match(cursor, sequence) ?? []
  const code = parseInt(byte ?? unit ?? point ?? '0', 16)
  if (!found || code > 0x10ffff) {
    report.fail(start, 'invalid-tag', 'This backslash starts no escape sequence.', 'Write \\\\ to print a backslash.')
  }
  return lineBreak ? '' : other ? (named[other] ?? other) : String.fromCodePoint(code)
}
