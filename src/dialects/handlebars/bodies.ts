import { literal, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Body, Expression } from '../../compiler/ir/expressions.ts'
import type { Node, Span } from '../../compiler/ir/nodes.ts'
import { createDeclarations, enter, member, variable, waits, withParams, type Scope } from './scope.ts'
import type { Block, Program } from './syntax.ts'

/** A body as a helper gets it: `(context, { data, blockParams }) => html`. */
export function lowerFunction(scope: Scope, span: Span, params: string[], lower: (inner: Scope) => Node[]): Body {
  const [context, options] = [variable('context'), variable('options')]
  const declarations = createDeclarations(span)
  const object = declarations.lazy('frame', () => operation('||', member(span, options, 'data'), scope.frame.object()))
  const inner = withParams({ ...enter(scope, declarations, context, true), frame: { object } }, params, (index) =>
    member(span, member(span, options, 'blockParams'), String(index)),
  )
  const body = declarations.around(lower(inner))
  const isFixed = body.every(({ type }) => type === 'Text')
  if (isFixed || !waits(scope)) return { type: 'Body', parameters: isFixed ? [] : [context, options], body }
  // A helper may hand on an item that is still pending.
  const given = variable('given')
  const arrival: Node = { type: 'Let', ...spanOf(span), variable: context, value: given, waits: true, body }
  return { type: 'Body', parameters: [given, options], body: [arrival] }
}

/** The arguments of `hbsOptions` that only a block has. */
export function lowerBodies(scope: Scope, block: Block): Expression[] {
  const { program, inverse } = block
  const lower = (part: Program | undefined): Expression =>
    part ? lowerFunction(scope, block, part.params, (inner) => scope.lower(inner, part.body)) : literal(undefined)
  const counts = [program, inverse].map((part) => part?.params.length ?? 0)
  if (counts.some(Boolean)) return [lower(program), lower(inverse), ...counts.map(literal)]
  return inverse ? [lower(program), lower(inverse)] : [lower(program)]
}
