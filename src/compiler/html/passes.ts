import type { Script } from '../analyze/script.ts'
import type { Unit } from '../dialect.ts'
import type { Node, Text } from '../ir/nodes.ts'
import type { Template } from '../ir/template.ts'
import type { Lowered } from '../lower/lower.ts'
import { importAssets } from './assets.ts'
import { collapse } from './collapse.ts'
import { followTemplate } from './follow.ts'
import { union, type Positions } from './position.ts'
import { createChecker } from './warnings.ts'

/** Warns, collapses whitespace and imports assets, all from one walk. Tells whether it put new nodes in the template. */
export function runHtmlPasses(
  unit: Unit,
  template: Template,
  script: Script | undefined,
  lowered: Lowered | undefined,
): boolean {
  const { escape, whitespace, assets } = unit.settings
  const rewrites = assets || whitespace === 'collapse'
  if (!escape && !rewrites) return false

  const checker = createChecker(unit, script, lowered)
  const lists = new Set<Node[]>()
  const entries = new Map<Text, Positions>()
  const list = (nodes: Node[]): void => void lists.add(nodes)
  const text = (node: Text, at: Positions): void => void entries.set(node, union(entries.get(node) ?? at, at))
  followTemplate(template, script, lowered, rewrites ? { ...checker, list, text } : checker)
  checker.finish()

  let added = false
  for (const nodes of lists) {
    if (whitespace === 'collapse') collapse(nodes, entries)
    if (assets && importAssets(unit, nodes, entries, script)) added = true
  }
  return added
}
