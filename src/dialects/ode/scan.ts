import type { Unit } from '../../compiler/dialect.ts'
import type { Node, Span } from '../../compiler/ir.ts'
import { findTagEnd } from '../../compiler/script/parser.ts'
import { eat, match, searcher } from '../shared/cursor.ts'
import { printNode } from '../shared/nodes.ts'
import { readEscape } from './escapes.ts'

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

export function scan({ source, report }: Unit): (Node | Directive)[] {
  const items: (Node | Directive)[] = []
  const cursor = { source, at: 0 }
  const [nextSpecial, nextBrace, nextCommentEnd] = [
    searcher(source, special),
    searcher(source, '}'),
    searcher(source, '*/'),
  ]
  /** The element, if any, in which nothing is a comment. */
  let literalElement: string | undefined

  const addText = (start: number, value: string, verbatim?: true): void => {
    const last = items.at(-1)
    if (last?.type === 'Text' && !last.verbatim && !verbatim && last.end === start) {
      last.value += value
      last.end = cursor.at
    } else if (value) {
      if (verbatim) report.count(start)
      items.push({ type: 'Text', start, end: cursor.at, value, verbatim })
    }
  }
  const copyTo = (end: number): void => {
    const start = cursor.at
    cursor.at = end
    addText(start, source.slice(start, end))
  }
  const readLineStart = (): void => {
    addText(cursor.at, match(cursor, indentation)?.[0] ?? '')
    const start = cursor.at
    const [found, keyword, name = ''] = match(cursor, directive) ?? []
    const type = keyword === 'include' || keyword === 'extends' || keyword === 'block' ? keyword : 'endblock'
    if (found) report.count(start)
    if (found) items.push({ type, name: name.replace(/^(['"])(.*)\1$/, '$2'), start, end: cursor.at })
    else if (!literalElement) match(cursor, lineComment)
  }

  readLineStart()
  for (copyTo(nextSpecial(cursor.at)); cursor.at < source.length; copyTo(nextSpecial(cursor.at))) {
    const start = cursor.at
    if (match(cursor, lineBreak)) {
      addText(start, '\n')
      readLineStart()
    } else if (source[start] === '\\') addText(start, readEscape(cursor, report), true)
    else if (eat(cursor, '${')) {
      const end = findTagEnd(source, { start, opener: '${', closer: '}', hint: 'Write \\${ to print it.' }, report)
      cursor.at = end + 1
      items.push(printNode({ start, end: cursor.at, origin: start + 2, code: source.slice(start + 2, end) }, true))
    } else if (source[start] === '#' && nextBrace(start) < source.length) {
      cursor.at = nextBrace(start) + 1
      addText(start + 2, source.slice(start + 2, cursor.at - 1).replace(/\r\n?/g, '\n'), true)
    } else if (source[start] === '/') {
      const isComment =
        !literalElement && /^\s?$/.test(source.charAt(start - 1)) && nextCommentEnd(start + 2) < source.length
      if (isComment) cursor.at = nextCommentEnd(start + 2) + 2
      else copyTo(start + 2)
    } else {
      const [tag = '#', closes, name] = match(cursor, element) ?? []
      if (!closes) literalElement ??= name?.toLowerCase()
      else if (literalElement === name?.toLowerCase()) literalElement = undefined
      cursor.at = start
      copyTo(start + tag.length)
    }
  }
  return items
}
