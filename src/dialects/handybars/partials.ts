import type { Unit } from '../../compiler/dialect.ts'
import { branch, literal, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression } from '../../compiler/ir/expressions.ts'
import type { Include, Node } from '../../compiler/ir/nodes.ts'
import { invoke, lowerName, shadowOf } from './calls.ts'
import { hasArguments, head, list, nameOf, printResult, stack, type Call } from './lowering.ts'
import type { Tag } from './parse.ts'
import { call } from './runtime.ts'
import { hashFrame, lowerArgument } from './values.ts'

/** The first argument, or else the current context, over the named arguments and the caller's contexts. */
export function partialStack(unit: Unit, node: Call, body?: Expression): Expression {
  const block: Dictionary['entries'] = body ? [['@partial-block', call('barsPassBlock', body, stack)]] : []
  const frame = hashFrame(unit, node, ...block)
  const [first] = node.args
  return list(first ? lowerArgument(unit, first) : head, frame ? list(frame, stack) : stack)
}

export const includePartial = (unit: Unit, node: Call, name: Expression, body?: Expression): Include => ({
  type: 'Include',
  ...spanOf(node),
  name,
  stack: partialStack(unit, node, body),
})

/** A name in `partials`. The current context comes first, as it does in the original. */
export function lowerPartial(unit: Unit, tag: Tag, shared: Expression[], body: Node[]): Node {
  const passes = tag.body && { ...spanOf(tag), name: '@partial-block', body }
  const shadow = shadowOf(tag, 'context')
  const fromData =
    tag.body || hasArguments(tag) ? printResult(unit, tag, invoke(unit, tag, shadow, shared)) : lowerName(unit, tag)
  return branch(
    tag,
    operation('!==', shadow, literal(undefined)),
    [fromData],
    [{ ...includePartial(unit, tag, literal(nameOf(tag)), shared[0]), passes }],
  )
}
