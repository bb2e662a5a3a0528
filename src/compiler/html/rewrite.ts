import type { Script } from '../analyze/script.ts'
import type { Unit } from '../dialect.ts'
import type { Node, Text } from '../ir/nodes.ts'
import type { Template } from '../ir/template.ts'
import type { Lowered } from '../lower/lower.ts'
import { importAssets } from './assets.ts'
import { collapse } from './collapse.ts'
import { createSummaries, type Listener, type Walk } from './follow/follower.ts'
import { followNodes } from './follow/nodes.ts'
import { atStart, mergeLikely, union, type Positions } from './position.ts'
import { slotOf } from './survey.ts'
import { pastUnknown } from './unknown-output.ts'
import { createChecker } from './warn/listener.ts'

/**
 * Collapses whitespace and imports assets, from one walk that reads the file alone: what a template prints must not
 * depend on who includes it. Tells whether it put new nodes in the template.
 */
export function rewriteText(
  unit: Unit,
  template: Template,
  script: Script | undefined,
  lowered: Lowered | undefined,
): boolean {
  const { whitespace, assets } = unit.settings
  if (!assets && whitespace !== 'collapse') return false

  const lists = new Set<Node[]>()
  const entries = new Map<Text, Positions>()
  const slots = new Map<unknown, Positions>()
  const bodies = new Map<Node[], string | undefined>([[template.body, undefined]])
  for (const { name, body } of template.blocks?.definitions ?? []) bodies.set(body, name)
  const { summary, untilSettled } = createSummaries()
  const walk: Walk = {
    script,
    lowered,
    summary,
    isExact: false,
    merge: mergeLikely,
    defer: ({ body, fills }) => void (fills && bodies.set(body, fills)),
    call(node, at) {
      const slot = slotOf(node)
      if (slot) slots.set(slot, union(slots.get(slot) ?? [], at))
      for (const { body } of (node.type === 'Include' && node.blocks?.definitions) || []) bodies.set(body, undefined)
      return pastUnknown(at)
    },
  }
  for (const [body, name] of bodies) {
    untilSettled(() => {
      const checker = createChecker(walk, new Set(), () => {})
      const text: Listener['text'] = (node, at) => {
        if (at.length) entries.set(node, union(entries.get(node) ?? at, at))
        return checker.text(node, at)
      }
      return followNodes(
        walk,
        { ...checker, text, list: (nodes) => void lists.add(nodes) },
        body,
        slots.get(name) ?? atStart,
      )
    })
  }

  let added = false
  for (const nodes of lists) {
    if (whitespace === 'collapse') collapse(nodes, entries)
    if (assets && importAssets(unit, nodes, entries, script)) added = true
  }
  return added
}
