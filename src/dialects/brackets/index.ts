import type { Dialect, Unit } from '../../compiler/dialect.ts'
import { literal } from '../../compiler/ir/build.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import type { ScriptRules } from '../../compiler/ir/template.ts'
import { eat, match, searcher, type Cursor } from '../shared/cursor.ts'
import { blockBody, extendLayout, type Extends } from '../shared/layout.ts'
import { checkNesting } from '../shared/limits.ts'
import { codeNode, printNode, textBetween } from '../shared/nodes.ts'
import { findTagEnd } from '../shared/tag-end.ts'
import { ownNames } from './names.ts'
import { readPartial } from './partial.ts'

/** In `[[[= x ]]]`, the first bracket is text. */
const opening = /\[\[(?!\[[=>-])/g
const directive = /\[\[(?:(extends|block):([^\s[\]]+)|(\/block|parent))\]\]/y

function readScript({ source, report }: Unit, cursor: Cursor): Node {
  const start = cursor.at
  const opener = /^\[\[[=-]?/.exec(source.slice(start, start + 3))?.[0] ?? ''
  const end = findTagEnd(source, { start, opener, closer: ']]', hint: `Write [[= '[[' ]] to print it.` }, report)
  cursor.at = end + 2
  const tag = { start, end: cursor.at, origin: start + opener.length, code: source.slice(start + opener.length, end) }
  return opener === '[[' ? codeNode(tag) : printNode(tag, opener === '[[=')
}

function scan(unit: Unit): Node[] {
  const { source, report } = unit
  const cursor = { source, at: 0 }
  const next = searcher(source, opening)
  const open: { name: string; start: number; around: Node[] }[] = []
  let nodes: Node[] = []
  let layout: Extends | undefined

  while (cursor.at < source.length) {
    const start = next(cursor.at)
    nodes.push(...textBetween(source, cursor.at, start))
    cursor.at = start
    if (start === source.length) break
    const [, withName, name = '', alone] = match(cursor, directive) ?? []
    const keyword = withName ?? alone
    const span = { start, end: cursor.at }
    if (keyword || source[start + 2] === '>') report.count(start)
    if (keyword === 'extends') layout ??= { ...span, name }
    else if (keyword === 'block') {
      checkNesting(report, open.push({ name, start, around: nodes }), start)
      nodes = []
    } else if (keyword === '/block') {
      const block = open.pop() ?? report.fail(start, 'stray-tag', '[[/block]]', '[[block:name]] before it')
      const body = blockBody(unit, nodes)
      // As in the original, an empty block leaves the layout's content in place.
      const fallback: Node[] = body.length || !layout || open.length ? body : [{ type: 'Parent', ...span }]
      nodes = block.around
      nodes.push({
        type: 'Slot',
        start: block.start,
        end: span.end,
        name: literal(block.name),
        fallback,
        chained: true,
      })
    } else if (keyword === 'parent') nodes.push({ type: 'Parent', ...span })
    else nodes.push(eat(cursor, '[[>') ? readPartial(cursor, start, report) : readScript(unit, cursor))
  }
  const unclosed = open.pop()
  if (unclosed) report.fail(unclosed.start, 'unclosed-tag', `[[block:${unclosed.name}]]`, '[[/block]]')
  return layout ? extendLayout(unit, layout, nodes, 'chained') : nodes
}

const script: ScriptRules = {
  dataNames: [],
  dataFallbackName: 'data',
  trustsLiterals: true,
  listSeparator: ',',
  blocksSeeLocals: true,
  ownNames,
}

export const brackets: Dialect = {
  extensions: ['.tpl'],
  parse: (unit) => ({ script, body: scan(unit) }),
}
