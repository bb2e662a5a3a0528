import type { If, Node } from '../ir/nodes.ts'
import { emitSlot } from './blocks.ts'
import { at } from './code.ts'
import { emitExpression, emitOperand } from './expression.ts'
import { emitInclude } from './include.ts'
import { emitMargin, emitText, indentValue } from './margins.ts'
import { emitPrint } from './print.ts'
import { conditional, inFunction, isInline, statement, toBlock, value, type Segment } from './segments.ts'
import { read, type Site } from './site.ts'
import { emitEach, emitRescue, emitWith } from './stack.ts'
import { emitLet, emitLoop } from './variables.ts'

/** A conditional expression where both arms allow one, since it joins the text around it in a single literal. */
export function emitBranch(site: Site, test: string, body: Segment[], otherwise: Segment[]): Segment[] {
  if (isInline(body) && isInline(otherwise)) return [conditional(test, body, otherwise)]
  return [
    statement(`if (${test}) ${toBlock(site, body)}${otherwise.length ? ` else ${toBlock(site, otherwise)}` : ''}`),
  ]
}

const emitIf = (site: Site, node: If): Segment[] =>
  site.module.target.when(
    site,
    emitOperand(site, node.test),
    (test, here) =>
      emitBranch(here, at(node.start) + test, emitNodes(here, node.body), emitNodes(here, node.otherwise)),
    emitRescue(site, node.rescue),
  )

export function emitNode(site: Site, node: Node): Segment[] {
  switch (node.type) {
    case 'Text':
      return [emitText(site, node)]
    case 'Margin':
      return [value(emitMargin(site, node.isFirst), true)]
    case 'Print':
      return emitPrint(site, node).map((segment) => indentValue(site, segment))
    case 'If':
      return emitIf(site, node)
    case 'Each':
      return emitEach(site, node)
    case 'Loop':
      return emitLoop(site, node)
    case 'With':
      return emitWith(site, node)
    case 'Let':
      return emitLet(site, node)
    case 'Run':
      return [statement(`${at(node.start)}${emitExpression(site, node.value)};`)]
    case 'Include':
      return emitInclude(site, node)
    case 'Slot':
      return emitSlot(site, node)
    case 'Parent':
      return site.parent ? [value(`${read(site.parent)}?.() ?? ""`)] : []
    case 'Code':
      // Emitted with the program that it is a part of.
      return []
  }
}

/** The body of an arrow function of its own that renders the nodes. */
export const emitFunctionBody = (site: Site, nodes: Node[]): string =>
  inFunction(site, (here) => emitNodes(here, nodes))

export function emitNodes(site: Site, nodes: Node[]): Segment[] {
  const segments: Segment[] = []
  for (const node of nodes) for (const segment of emitNode(site, node)) segments.push(segment)
  return segments
}
