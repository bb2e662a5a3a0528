import { literal, spanOf } from '../../compiler/ir/build.ts'
import type { Unit } from '../../compiler/dialect.ts'
import type { Block, Blocks, Node, Span } from '../../compiler/ir/nodes.ts'
import { trimNodes } from './nodes.ts'

export interface Extends extends Span {
  name: string
}

export const blockBody = ({ settings }: Unit, nodes: Node[]): Node[] =>
  settings.whitespace === 'preserve' ? nodes : trimNodes(nodes)

/** The body of a template that extends a layout. Its outermost slots are its blocks, and nothing else prints. */
export function extendLayout(unit: Unit, layout: Extends, body: Node[], precedence: Blocks['precedence']): Node[] {
  const definitions = body.flatMap((node): Block[] =>
    node.type === 'Slot' && node.name.type === 'Literal'
      ? [{ ...spanOf(node), name: String(node.name.value), body: node.fallback }]
      : [],
  )
  const [ignored] = trimNodes(body.filter((node) => node.type !== 'Slot'))
  if (ignored) unit.report.warn(ignored.start, 'ignored-content')
  return [{ type: 'Include', ...spanOf(layout), name: literal(layout.name), blocks: { precedence, definitions } }]
}
