import type { Node } from '../../compiler/ir/nodes.ts'
import { lowerSlot } from './blocks.ts'
import type { Group, Item, Placed } from './lines.ts'
import { hasMargins, type Lowering } from './lowering.ts'
import { lowerParent, lowerPartial } from './partials.ts'
import { lowerPrint } from './print.ts'
import { unlessAlone } from './readings.ts'
import { lowerInverted, lowerSection } from './section.ts'

function lowerItem(lowering: Lowering, item: Item): Node[] {
  const { token, line } = item
  switch (token.type) {
    case 'LineStart': {
      const margin: Node = { type: 'Margin', start: token.start, end: token.start, isFirst: line.isFirst }
      return hasMargins(lowering.unit) ? unlessAlone(item, lowering.section, margin) : []
    }
    case 'Text':
      return /\S/.test(token.value) ? [token] : unlessAlone(item, lowering.section, token)
    case 'Pair':
      return [lowerParent(lowering, item, token)]
    case 'Tag':
      if (token.sigil === '>') return lowerPartial(lowering, item, token)
      return token.sigil === '!' || token.sigil === '=' ? [] : [lowerPrint(lowering.unit, token)]
  }
}

function lowerGroup(lowering: Lowering, group: Group): Node[] {
  const { sigil } = group.open.token
  if (sigil === '#') return lowerSection(lowering, group)
  return [sigil === '^' ? lowerInverted(lowering, group) : lowerSlot(lowering, group)]
}

/** Makes one text of those that follow each other. A margin between two can go, since the lines inside a text get theirs. */
function joinTexts(nodes: Node[]): Node[] {
  const joined: Node[] = []
  let last: Node | undefined
  for (const [index, node] of nodes.entries()) {
    const next = nodes[index + 1]
    const isBetweenLines = last?.type === 'Text' && last.value.endsWith('\n') && next?.type === 'Text'
    if (node.type === 'Margin' && isBetweenLines && !next.value.startsWith('\n')) continue
    const text = joined.at(-1)
    if (node.type === 'Text' && text?.type === 'Text')
      joined[joined.length - 1] = { ...text, end: node.end, value: text.value + node.value }
    else joined.push(node)
    last = node
  }
  return joined
}

export function lowerList(lowering: Lowering, list: Placed[]): Node[] {
  const nodes: Node[] = []
  for (const placed of list) {
    for (const node of placed.type === 'Item' ? lowerItem(lowering, placed) : lowerGroup(lowering, placed))
      nodes.push(node)
  }
  return joinTexts(nodes)
}
