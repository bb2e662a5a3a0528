import type { Dialect, Unit } from '../../compiler/dialect.ts'
import { print } from '../../compiler/ir/build.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { jsOf, textBetween } from '../shared/nodes.ts'
import { findTagEnd } from '../shared/tag-end.ts'

function scan({ source, report }: Unit): Node[] {
  const nodes: Node[] = []
  let at = 0
  for (let start = source.indexOf('{{'); start >= 0; start = source.indexOf('{{', at)) {
    nodes.push(...textBetween(source, at, start))
    const end = findTagEnd(
      source,
      { start, opener: '{{', closer: '}}', hint: `Write {{ () => '{{' }} to print it.` },
      report,
    )
    at = end + 2
    const tag = { start, end: at, origin: start + 2, code: source.slice(start + 2, end) }
    nodes.push(print(tag, { ...jsOf(tag), invoked: true }, true))
  }
  return [...nodes, ...textBetween(source, at, source.length)]
}

export const fuchsia: Dialect = {
  extensions: ['.fuchsia'],
  parse: (unit) => ({ script: { dataNames: ['this'], trustsLiterals: true, listSeparator: '' }, body: scan(unit) }),
}
