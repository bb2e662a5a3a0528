import type { Unit } from '../../compiler/dialect.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { searcher } from './cursor.ts'
import { codeNode, textBetween, textNode, type ScriptTag } from './nodes.ts'
import { findTagEnd } from './tag-end.ts'

export interface PercentSyntax {
  /** What each kind of tag becomes, by its opening mark. `<%` is code unless it is listed. */
  tags: Record<string, (tag: ScriptTag) => Node>
  /** `<%# %>`, `<%%`, `%%>`, and the marks that take whitespace with them: `<%_`, `_%>` and `-%>`. */
  extended?: boolean
}

/** Reads a language of `<% %>` tags. */
export function scanPercent({ source, report }: Unit, { tags, extended }: PercentSyntax): Node[] {
  const nodes: Node[] = []
  const next = searcher(source, extended ? /<%|%%>/g : '${' in tags ? /<%|\$\{/g : '<%')
  const hint = extended ? 'Write <%% to print <%.' : `Write <%= '<%' %> to print it.`

  for (let at = 0; at < source.length;) {
    const start = next(at)
    const three = source.slice(start, start + 3)
    let textEnd = start
    if (extended && three === '<%_') while (textEnd > at && ' \t'.includes(source.charAt(textEnd - 1))) textEnd--
    nodes.push(...textBetween(source, at, textEnd))
    if (start === source.length) break
    if (extended && (three === '<%%' || three === '%%>')) {
      nodes.push(textNode(start, (at = start + 3), three.replace('%', '')))
      continue
    }

    const opener =
      (three.length === 3 && three in tags) || (extended && (three === '<%_' || three === '<%#'))
        ? three
        : three.slice(0, 2)
    const closer = opener === '${' ? '}' : '%>'
    const origin = start + opener.length
    const end =
      opener === '<%#' ? source.indexOf(closer, origin) : findTagEnd(source, { start, opener, closer, hint }, report)
    if (end < 0) report.fail(start, 'unclosed-tag', opener, closer)
    const trim = extended && end > origin && '-_'.includes(source.charAt(end - 1)) ? source.charAt(end - 1) : ''
    at = end + closer.length
    const tag = { start, end: at, origin, code: source.slice(origin, end - trim.length) }
    if (opener !== '<%#') nodes.push((tags[opener === '<%_' ? '<%' : opener] ?? codeNode)(tag))

    if (trim === '_') while (source[at] === ' ' || source[at] === '\t') at++
    if (trim) at += /^(?:\r\n?|\n)?/.exec(source.slice(at, at + 2))?.[0].length ?? 0
  }
  return nodes
}
