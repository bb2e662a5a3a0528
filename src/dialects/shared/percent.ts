import type { Unit } from '../../compiler/dialect.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { searcher } from './cursor.ts'
import { codeNode, textBetween, type ScriptTag } from './nodes.ts'
import { findTagEnd } from './tag-end.ts'

/** What each kind of tag becomes, by its opening mark. `<%` is code. */
export type PercentTags = Record<string, (tag: ScriptTag) => Node>

/** Reads a language of `<% %>` tags. */
export function scanPercent({ source, report }: Unit, tags: PercentTags): Node[] {
  const nodes: Node[] = []
  const next = searcher(source, '${' in tags ? /<%|\$\{/g : '<%')
  const hint = `Write <%= '<%' %> to print it.`

  for (let at = 0; at < source.length;) {
    const start = next(at)
    nodes.push(...textBetween(source, at, start))
    if (start === source.length) break
    const three = source.slice(start, start + 3)
    const opener = three in tags ? three : three.slice(0, 2)
    const closer = opener === '${' ? '}' : '%>'
    const origin = start + opener.length
    const end = findTagEnd(source, { start, opener, closer, hint }, report)
    at = end + closer.length
    nodes.push((tags[opener] ?? codeNode)({ start, end: at, origin, code: source.slice(origin, end) }))
  }
  return nodes
}
