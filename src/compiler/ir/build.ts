import type { Context, Expression, Literal, Operation } from './expressions.ts'
import type { Node, Print, Span } from './nodes.ts'
import type { Traits } from './traits.ts'

export const literal = (value: Literal['value']): Literal => ({ type: 'Literal', value })

export const context = (part: Context['part']): Context => ({ type: 'Context', part })

export const traitsOf = (callee: Expression | undefined): Traits =>
  (callee?.type === 'Runtime' || callee?.type === 'Import' ? callee.traits : undefined) ?? {}

export const operation = (operator: Operation['operator'], ...operands: Expression[]): Operation => ({
  type: 'Operation',
  operator,
  operands,
})

export const spanOf = ({ start, end }: Span): Span => ({ start, end })

export const print = ({ start, end }: Span, value: Expression, escape: boolean): Print => ({
  type: 'Print',
  start,
  end,
  value,
  escape,
})

export const branch = ({ start, end }: Span, test: Expression, body: Node[], otherwise: Node[] = []): Node => ({
  type: 'If',
  start,
  end,
  test,
  body,
  otherwise,
})

/** Evaluates `value` once, here, for the nodes that `use` returns. */
export function bind(span: Span, name: string, value: Expression, use: (value: Expression) => Node[]): Node[] {
  if (value.type === 'Literal' || value.type === 'Variable') return use(value)
  const variable: Expression = { type: 'Variable', name }
  return [{ type: 'Let', ...spanOf(span), variable, value, body: use(variable) }]
}
