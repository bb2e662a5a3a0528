import { match, type Cursor } from '../shared/cursor.ts'
import { nameCharacters } from './arguments.ts'
import type { Content } from './syntax.ts'

function addContent(list: { push(content: Content): void }, source: string, start: number, end: number): void {
  if (end > start) list.push({ type: 'Content', start, end, written: source.slice(start, end) })
}

/** Reads up to the next tag. `\{{` prints `{{`, and `\\{{` prints one backslash before a tag. */
export function readContent(cursor: Cursor, list: { push(content: Content): void }): void {
  const { source } = cursor
  function nextTag(from: number): number {
    const index = source.indexOf('{{', from)
    return index < 0 ? source.length : index
  }
  function slashesBefore(tag: number, from: number): 0 | 1 | 2 {
    if (tag === source.length || tag <= from || source[tag - 1] !== '\\') return 0
    return tag - 1 > from && source[tag - 2] === '\\' ? 2 : 1
  }
  for (;;) {
    const tag = nextTag(cursor.at)
    const slashes = slashesBefore(tag, cursor.at)
    addContent(list, source, cursor.at, slashes ? tag - 1 : tag)
    cursor.at = tag
    if (slashes !== 1) return
    const next = nextTag(tag + 2)
    cursor.at = next - slashesBefore(next, tag + 2)
    addContent(list, source, tag, cursor.at)
  }
}

const rawEnd = new RegExp(`\\{\\{\\{\\{/(${nameCharacters})\\}\\}\\}\\}`, 'y')

/** Reads the text of a raw block, in which others may nest, and gives the name in its closing tag. */
export function readRawContent(cursor: Cursor, list: Content[]): string | undefined {
  const { source } = cursor
  for (let depth = 1; ;) {
    const start = cursor.at
    const closed = match(cursor, rawEnd)?.[1]
    if (closed && !--depth) return closed
    if (!closed && source.startsWith('{{{{', start) && source[start + 4] !== '/') {
      depth++
      cursor.at += 4
    } else if (!closed && (cursor.at = source.indexOf('{{{{', start + 1)) < 0) return undefined
    addContent(list, source, start, cursor.at)
  }
}
