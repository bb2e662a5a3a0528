import type { Expression } from './expressions.ts'
import type { Blocks, Node } from './nodes.ts'
import type { Template } from './template.ts'

const bodiesOfBlocks = (blocks: Blocks | undefined): Node[][] => blocks?.definitions.map(({ body }) => body) ?? []

export const bodiesOfTemplate = (template: Template): Node[][] => [template.body, ...bodiesOfBlocks(template.blocks)]

/** The lists of nodes directly below a node. */
export function bodiesOf(node: Node): Node[][] {
  switch (node.type) {
    case 'If':
    case 'Each':
      return node.rescue ? [node.body, node.otherwise, node.rescue] : [node.body, node.otherwise]
    case 'Loop':
      return [node.body, node.otherwise]
    case 'With':
    case 'Let':
      return [node.body]
    case 'Slot':
      return [node.fallback]
    case 'Include':
      return bodiesOfBlocks(node.blocks)
    default:
      return []
  }
}

export function expressionsOf(node: Node): Expression[] {
  switch (node.type) {
    case 'Print':
      return node.format ? [node.value, node.format] : [node.value]
    case 'If':
      return [node.test]
    case 'Each':
    case 'Loop':
    case 'With':
    case 'Let':
    case 'Run':
      return [node.value]
    case 'Slot':
      return [node.name]
    case 'Include':
      if (node.given) return [node.name, node.given.format]
      return [node.name, ...(node.stack ? [node.stack] : []), ...(node.extras ?? [])]
    default:
      return []
  }
}

export function operandsOf(expression: Expression): Expression[] {
  switch (expression.type) {
    case 'Lookup':
      return [expression.from, expression.stack, ...expression.path].filter((part) => typeof part === 'object')
    case 'Member':
      return [expression.object]
    case 'Alias':
      return [expression.value]
    case 'Conditional':
      return [expression.test, expression.body, expression.otherwise]
    case 'Call':
      return [expression.callee, ...(expression.receiver ? [expression.receiver] : []), ...expression.args]
    case 'Operation':
      return expression.operands
    case 'Dictionary':
      return expression.entries.map(([, value]) => value)
    case 'List':
      return expression.items
    case 'Translate':
      return expression.values ? [expression.key, expression.values] : [expression.key]
    default:
      return []
  }
}

/** Visits every node in source order, those inside expressions too. */
export function walk(nodes: Node[], visit: (node: Node) => void): void {
  const enter = (expression: Expression): void => {
    if (expression.type === 'Capture' || expression.type === 'Body') walk(expression.body, visit)
    else operandsOf(expression).forEach(enter)
  }
  for (const node of nodes) {
    visit(node)
    if (node.type === 'Text') continue
    if (node.type === 'Print') enter(node.value)
    else expressionsOf(node).forEach(enter)
    for (const body of bodiesOf(node)) walk(body, visit)
  }
}
