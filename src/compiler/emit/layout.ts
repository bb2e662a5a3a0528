import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { Lines } from '../diagnostics/lines.ts'

export interface LaidOut {
  code: string
  /** Takes the lines of the template, and then those of each file that is compiled into it. */
  mappings(lines: Lines[]): string
}

// oxlint-disable-next-line no-control-regex
const marks = /[\x01\x03-\x05\n\u2028\u2029]|\r(?!\n)/g

const breaks = Array.from({ length: 21 }, (_, depth) => `\n${'  '.repeat(depth)}`)

/** Longer than any source, so that one number holds both a file's index and an offset in it. */
const sourceStride = 2 ** 30

/** Makes the positions in the code those of the source with this index. */
export const inSource = (index: number, marked: string): string =>
  // oxlint-disable-next-line no-control-regex
  marked.replace(/(?<=\x01)\d+/g, (offset) => String(index * sourceStride + Number(offset)))

/** `points` holds the line, column and source offset of each mapping, in a row. */
function encodePoints(points: number[], lines: Lines[]): string {
  const rows: SourceMapSegment[][] = []
  for (let index = 0; index < points.length; index += 3) {
    while (rows.length <= (points[index] ?? 0)) rows.push([])
    const row = rows.at(-1)
    const column = points[index + 1] ?? 0
    const offset = points[index + 2] ?? 0
    const source = Math.floor(offset / sourceStride)
    const position = lines[source]?.locate(offset % sourceStride)
    if (!position) continue
    if (row?.at(-1)?.[0] === column) row.pop()
    row?.push([column, source, position.line, position.column])
  }
  return encode(rows)
}

/** Replaces the marks of `code.ts` with line breaks and indentation, and notes the source positions. */
export function layOut(marked: string): LaidOut {
  const points: number[] = []
  let code = ''
  let from = 0
  let depth = 0
  let line = 0
  let lineStart = 0
  for (marks.lastIndex = 0; marks.test(marked); marks.lastIndex = from) {
    const at = marks.lastIndex - 1
    const mark = marked.charCodeAt(at)
    code += marked.slice(from, at)
    from = at + 1
    if (mark === 1) {
      let offset = 0
      for (let digit; (digit = marked.charCodeAt(from++)) !== 2;) offset = offset * 10 + digit - 48
      points.push(line, code.length - lineStart, offset)
    } else if (mark === 3) depth++
    else if (mark === 4) depth--
    else {
      lineStart = code.length + 1
      line++
      code += mark === 5 ? (breaks[depth] ?? breaks.at(-1)) : marked.charAt(at)
    }
  }
  return { code: code + marked.slice(from), mappings: (lines) => encodePoints(points, lines) }
}
