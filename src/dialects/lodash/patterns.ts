import type { Unit } from '../../compiler/dialect.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { codeNode, printNode, textBetween } from '../shared/nodes.ts'
import type { LodashSettings } from './settings.ts'

/** Matches nothing, and keeps the numbers of the groups after it. */
const never = /(?!)()/
const literalTag = /\$\{((?:\\.|[^\\}])*)\}/

/** Reads tags by the user's patterns. As in the original, their flags count for nothing, and the first to match wins. */
export function scanPatterns({ source, report }: Unit, { escape, interpolate, evaluate }: LodashSettings): Node[] {
  const patterns = [
    escape ?? /<%-([^]+?)%>/,
    interpolate ?? /<%=([^]+?)%>/,
    interpolate ? never : literalTag,
    evaluate ?? /<%([^]+?)%>/,
  ]
  const tags = new RegExp(patterns.map((pattern) => new RegExp(pattern).source).join('|'), 'dg')
  const nodes: Node[] = []
  let at = 0
  for (const found of source.matchAll(tags)) {
    report.count(found.index)
    nodes.push(...textBetween(source, at, found.index))
    at = found.index + found[0].length
    const group = found.findIndex((code, index) => index > 0 && code)
    const [origin, end] = found.indices?.[group] ?? []
    if (origin === undefined) continue
    const tag = { start: found.index, end: at, origin, code: source.slice(origin, end) }
    nodes.push(group === patterns.length ? codeNode(tag) : printNode(tag, group === 1))
  }
  return [...nodes, ...textBetween(source, at, source.length)]
}
