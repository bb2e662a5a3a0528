// In a language whose literals are no markup, an expression is one value, and a condition is a choice between such.
// Two places are better served the other way round.
import type { AnyNode } from 'acorn'
import { unwrap } from '../../analyze/tree.ts'
import type { Forms } from '../../lower/locals.ts'
import type { Output } from '../../lower/output.ts'
import { isInQuery, type Positions } from '../position.ts'

const hasData = (output: Output): boolean =>
  output.type === 'Choice' ? output.options.some(hasData) : output.type === 'Data' && output.escapes

const isEscaped = (output: Output): boolean =>
  output.type === 'Choice' ? output.options.every(isEscaped) : output.type !== 'Data' || output.escapes

function noteParts(expression: AnyNode, forms: Forms): void {
  const node = unwrap(expression)
  if (node.type === 'TemplateLiteral') forms.set(node, 'parts')
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return
  forms.set(node, 'parts')
  for (const side of [node.left, node.right]) noteParts(side, forms)
}

export function noteForms(output: Output, at: Positions, forms: Forms): void {
  // In `?page=2<%= '&q=' + q %>`, only `q` is a component.
  if (output.type === 'Data' && output.escapes && at.some(isInQuery)) noteParts(output.node, forms)
  if (output.type !== 'Choice' || !isEscaped(output)) return
  // In `role = <%= isAdmin ? 'admin' : role %>`, the literal is a string as the data is.
  const modes = at.flatMap(({ content }) => (content?.language === 'script' ? content.mode : []))
  if (modes.some((mode) => mode !== 'code' || hasData(output))) forms.set(output.node, 'value')
}
