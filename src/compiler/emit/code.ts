import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { Lines } from '../lines.ts'

// Code is put together as plain strings. Control characters in them stand for layout and source positions until
// `layOut` replaces them, and whatever comes from a template has its own control characters escaped.

export const newline = '\x05'

/** The code that follows stands for this offset in the template. */
export const at = (offset: number): string => `\x01${offset}\x02`

export const indent = (statements: string[]): string => `\x03${newline}${statements.join(newline)}\x04`

export const block = (statements: string[]): string => (statements.length ? `{${indent(statements)}${newline}}` : '{}')

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

// oxlint-disable no-control-regex
const controls = /[\0-\x08]/g
const marks = /\x01(\d+)\x02|[\x03-\x05\n\u2028\u2029]|\r\n?/g
const unsafeText = /[\\`\0-\x08\n-\x1f\u2028\u2029\ufeff\p{Cs}]|\$(?=\{)/gu
// oxlint-enable no-control-regex

/** JavaScript from a template. A control character can only stand in a literal or a comment there. */
export const verbatim = (code: string): string => code.replace(controls, escapeUnit)

/** Text as it must be written between backticks. */
export const inBackticks = (text: string): string =>
  text.replace(unsafeText, (unit) => (unit === '\n' ? '\\n' : '\\`$'.includes(unit) ? `\\${unit}` : escapeUnit(unit)))

export const quote = (text: string): string => JSON.stringify(text).replace(/[\u2028\u2029]/g, escapeUnit)

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name)

export const member = (object: string, key: string, optional = false): string =>
  isIdentifier(key) ? `${object}${optional ? '?.' : '.'}${key}` : `${object}${optional ? '?.' : ''}[${quote(key)}]`

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export const property = (key: string, value: string): string =>
  key === '__proto__'
    ? `[${quote(key)}]: ${value}`
    : key === value && isIdentifier(key)
      ? key
      : `${isIdentifier(key) ? key : quote(key)}: ${value}`

export const object = (entries: string[]): string => (entries.length ? `{ ${entries.join(', ')} }` : '{}')

export interface Layout {
  code: string
  mappings(lines: Lines): string
}

export function layOut(marked: string): Layout {
  // Line, column and offset of each mapping, in a row.
  const points: number[] = []
  let [code, from, depth, line, lineStart] = ['', 0, 0, 0, 0]
  marks.lastIndex = 0
  for (let found = marks.exec(marked); found; found = marks.exec(marked)) {
    const [mark, offset] = found
    code += marked.slice(from, found.index)
    from = marks.lastIndex
    if (offset) points.push(line, code.length - lineStart, Number(offset))
    else if (mark === '\x03') depth++
    else if (mark === '\x04') depth--
    else {
      code += mark === newline ? '\n' : mark
      lineStart = code.length
      line++
      if (mark === newline) code += '  '.repeat(Math.min(depth, 20))
    }
  }
  return {
    code: code + marked.slice(from),
    mappings(lines) {
      const rows = Array.from({ length: line + 1 }, (): SourceMapSegment[] => [])
      for (let index = 0; index < points.length; index += 3) {
        const [row, column = 0, offset = 0] = [rows[points[index] ?? 0], points[index + 1], points[index + 2]]
        const position = lines.locate(offset)
        if (row?.at(-1)?.[0] === column) row.pop()
        row?.push([column, 0, position.line, position.column])
      }
      return encode(rows)
    },
  }
}
