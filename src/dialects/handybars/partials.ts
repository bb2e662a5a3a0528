import { branch, call, literal, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression, Include, Node } from '../../compiler/ir/nodes.ts'
import { invoke, lowerName, shadowOf } from './calls.ts'
import { current, hasArguments, list, nameOf, printResult, stack, type Call, type Lowering } from './lowering.ts'
import type { Tag } from './parse.ts'
import { hashFrame, lowerArgument } from './values.ts'

/** The first argument, or else the current context, over the named arguments and the caller's contexts. */
export function partialStack(lowering: Lowering, node: Call, body?: Expression): Expression {
  const block: Dictionary['entries'] = body ? [['@partial-block', call('barsPassBlock', body, stack)]] : []
  const frame = hashFrame(lowering, node, ...block)
  const [first] = node.args
  return list(first ? lowerArgument(lowering, first) : current(lowering), frame ? list(frame, stack) : stack)
}

export const includePartial = (lowering: Lowering, node: Call, name: Expression, body?: Expression): Include => ({
  type: 'Include',
  ...spanOf(node),
  name,
  stack: partialStack(lowering, node, body),
})

/** A name in `partials`. The current context comes first, as it does in the original. */
export function lowerPartial(lowering: Lowering, tag: Tag, shared: Expression[]): Node {
  const shadow = shadowOf(tag, 'context')
  const fromData =
    tag.body || hasArguments(tag)
      ? printResult(lowering, tag, invoke(lowering, tag, shadow, shared))
      : lowerName(lowering, tag)
  return branch(
    tag,
    operation('!==', shadow, literal(undefined)),
    [fromData],
    [includePartial(lowering, tag, literal(nameOf(tag)), shared[0])],
  )
}
