import type { Unit } from '../../compiler/dialect.ts'
import type { Node, Span } from '../../compiler/ir/nodes.ts'
import { eat, match, searcher, skip } from '../shared/cursor.ts'
import { printNode } from '../shared/nodes.ts'
import { findTagEnd } from '../shared/tag-end.ts'
import { readEscape } from './escapes.ts'
import { unquoted, withIncludeCalls } from './inner-includes.ts'
import { warnOfKeywords } from './stray-keywords.ts'

export interface Directive extends Span {
  type: 'include' | 'extends' | 'block' | 'endblock'
  name: string
}

const special = /[\\\r\n]|[$#]\{|\/\*|<\/?(?:script|style|pre|textarea)(?![\w-])/gi
const indentation = /[ \t]*/y
const directive = /(?:(include|extends|block)[ \t]+((?:(?![$#]\{)[^\s<>])+)|endblock)[ \t]*(?=[\r\n]|$)/y
const lineComment = /\/\/[^\r\n]*/y
const lineBreak = /\r\n?|\n/y
const element = /<(\/?)(\w+)/y

export function scan(unit: Unit): (Node | Directive)[] {
  const { source, report } = unit
  const items: (Node | Directive)[] = []
  const cursor = { source, at: 0 }
  const [nextSpecial, nextBrace, nextCommentEnd] = [
    searcher(source, special),
    searcher(source, '}'),
    searcher(source, '*/'),
  ]
  /** The element, if any, in which nothing is a comment. */
  let literalElement: string | undefined

  const textOf = (start: number, end: number): string => source.slice(start, end).replace(/\r\n?/g, '\n')
  const addVerbatim = (start: number, value: string): void => {
    report.count(start)
    if (value) items.push({ type: 'Text', start, end: cursor.at, value, verbatim: true })
  }
  /** Plain text only grows its span here, and gets its value at the end. */
  const keepFrom = (start: number): void => {
    const last = items.at(-1)
    if (last?.type === 'Text' && !last.verbatim && last.end === start) last.end = cursor.at
    else if (cursor.at > start) items.push({ type: 'Text', start, end: cursor.at, value: '' })
  }
  const copyTo = (end: number): void => {
    const start = cursor.at
    cursor.at = end
    keepFrom(start)
  }
  const readLineStart = (): void => {
    const lineStart = cursor.at
    skip(cursor, indentation)
    keepFrom(lineStart)
    const start = cursor.at
    const [found, keyword, name = ''] = match(cursor, directive) ?? []
    const type = keyword === 'include' || keyword === 'extends' || keyword === 'block' ? keyword : 'endblock'
    if (found) report.count(start)
    if (found) items.push({ type, name: unquoted(name), start, end: cursor.at })
    else if (!literalElement) match(cursor, lineComment)
  }

  readLineStart()
  for (copyTo(nextSpecial(cursor.at)); cursor.at < source.length; copyTo(nextSpecial(cursor.at))) {
    const start = cursor.at
    if (skip(cursor, lineBreak)) {
      keepFrom(start)
      readLineStart()
    } else if (source[start] === '\\') addVerbatim(start, readEscape(cursor, report))
    else if (eat(cursor, '${')) {
      const end = findTagEnd(source, { start, opener: '${', closer: '}', hint: 'Write \\${ to print it.' }, report)
      cursor.at = end + 1
      const code = withIncludeCalls(source.slice(start + 2, end))
      items.push(printNode({ start, end: cursor.at, origin: start + 2, code }, true))
    } else if (source[start] === '#' && nextBrace(start) < source.length) {
      cursor.at = nextBrace(start) + 1
      addVerbatim(start + 2, textOf(start + 2, cursor.at - 1))
    } else if (source[start] === '/') {
      const isComment =
        !literalElement && /^\s?$/.test(source.charAt(start - 1)) && nextCommentEnd(start + 2) < source.length
      if (isComment) cursor.at = nextCommentEnd(start + 2) + 2
      else copyTo(start + 2)
    } else {
      // The tag of an element in which nothing is a comment, or else a `#{` that is never closed.
      const [tag = '#', closes, name] = match(cursor, element) ?? []
      if (!closes) literalElement ??= name?.toLowerCase()
      else if (literalElement === name?.toLowerCase()) literalElement = undefined
      cursor.at = start
      copyTo(start + tag.length)
    }
  }
  for (const item of items) {
    if (item.type !== 'Text' || item.verbatim) continue
    item.value = textOf(item.start, item.end)
    warnOfKeywords(unit, item)
  }
  return items
}
