import type { Unit } from '../../compiler/dialect.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { escapeRegExp } from '../shared/escape-regexp.ts'
import { textNode, type ScriptTag } from '../shared/nodes.ts'
import { findTagEnd } from '../shared/tag-end.ts'
import type { EjsSettings } from './settings.ts'

const withoutBlankLines = (text: string): string => text.replace(/\s+/g, (run) => (/[\r\n]/.test(run) ? '\n' : run))

function withoutLastSpaces(text: string): string {
  let end = text.length
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--
  return text.slice(0, end)
}

/** `toNode` is given each tag but a comment, and the `=` or `-` that its opening mark may end in. */
export function scan(unit: Unit, options: EjsSettings, toNode: (tag: ScriptTag, kind: string) => Node): Node[] {
  const { source, report } = unit
  const { delimiter = '%', openDelimiter = '<', closeDelimiter = '>', rmWhitespace } = options
  const [open, close] = [openDelimiter + delimiter, delimiter + closeDelimiter]
  const [literalOpen, literalClose] = [open + delimiter, delimiter + close]
  const marks = new RegExp(
    `${escapeRegExp(literalOpen)}|${escapeRegExp(literalClose)}|${escapeRegExp(open)}([=\\-_#]?)|[-_]?${escapeRegExp(close)}`,
    'g',
  )
  const hint = `Write ${literalOpen} to print ${open}.`
  const nodes: Node[] = []
  let at = 0
  /** The `-` or `_` of the last closing mark, until the text that it trims. */
  let trim = ''
  /** After `<%%`, a closing mark is printed and still trims. */
  let isLiteral = false

  function addText(end: number, dropsLastSpaces: boolean): void {
    let text = source.slice(at, end)
    if (rmWhitespace) {
      text = withoutBlankLines(at ? text : text.trimStart())
      if (end === source.length) text = text.trimEnd()
    }
    if (dropsLastSpaces) text = withoutLastSpaces(text)
    const unindented = trim === '_' ? text.replace(/^[ \t]+/, '') : text
    const value = trim ? unindented.replace(/^(?:\r\n?|\n)/, '') : unindented
    if (value) nodes.push(textNode(at + text.length - value.length, end, value))
    // With no text here, the line break that was to go is still to come.
    trim = trim && !unindented ? '-' : ''
  }

  function findEnd(start: number, opener: string, isCode: boolean): number {
    // Only `%>` is sure to start a token of JavaScript: `$>` may end a name.
    if (isCode && close === '%>') return findTagEnd(source, { start, opener, closer: close, hint }, report)
    report.count(start)
    const end = source.indexOf(close, start + opener.length)
    return end < 0 ? report.fail(start, 'unclosed-tag', opener, close, isCode ? hint : '') : end
  }

  for (let found; (found = marks.exec(source));) {
    const { 0: mark, 1: kind, index: start } = found
    const isEscaped = mark === literalOpen || mark === literalClose
    if (kind === undefined && !isEscaped && !isLiteral) continue
    addText(start, kind === '_')
    at = start + mark.length
    isLiteral = isEscaped
    if (kind === undefined) {
      nodes.push(textNode(start, at, mark === literalOpen ? open : isEscaped ? close : mark))
      if (!isEscaped) trim = mark.slice(0, -close.length)
      continue
    }
    const [origin, end] = [at, findEnd(start, mark, kind !== '#')]
    trim = end > origin && '-_'.includes(source.charAt(end - 1)) ? source.charAt(end - 1) : ''
    at = marks.lastIndex = end + close.length
    const written = source.slice(origin, end - trim.length)
    // The original trims the lines of code too, which shows only in a template literal.
    const code = rmWhitespace && written.includes('`') ? withoutBlankLines(written) : written
    if (kind !== '#') nodes.push(toNode({ start, end: at, origin, code }, kind))
  }
  addText(source.length, false)
  return nodes
}
