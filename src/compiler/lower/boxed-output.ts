import type { AnyNode } from 'acorn'
import { methodOf } from '../analyze/resolved.ts'
import type { Script } from '../analyze/script.ts'
import { unwrap } from '../analyze/tree.ts'
import { historyOfList, joined, pushesTo } from './history.ts'
import { dataOutput, inString, nothing, opaque, partsOf, textOutput, type Output } from './output.ts'

/** The output of an expression that makes a boxed string. */
export function boxedOutputOf(script: Script, node: AnyNode): Output {
  const { trustsLiterals } = script.rules
  const found = methodOf(script, node)
  if (!found) return partsOf(node, trustsLiterals, dataOutput) ?? nothing
  const { receiver, method, call } = found
  if (method !== 'join') return opaque(node, dataOutput(receiver, inString))
  const item = (value: AnyNode | null): Output =>
    value?.type === 'SpreadElement' ? anyOf(value.argument) : value ? dataOutput(value, inString) : nothing
  const separator = call.arguments[0] ? item(call.arguments[0]) : textOutput(',', true)
  const anyOf = (list: AnyNode): Output => ({
    type: 'Repetition',
    node,
    item: { ...dataOutput(list, inString), is: 'item' },
    separator,
  })
  const inOrder = (list: AnyNode): Output => {
    const filter = methodOf(script, list)
    // `filter(Boolean)` drops only what prints nothing anyway.
    if (filter?.method === 'filter' && script.roles.get(filter.call.arguments[0] ?? list)?.type === 'global')
      return inOrder(filter.receiver)
    return list.type === 'ArrayExpression' ? joined(list.elements.map(item), separator) : anyOf(list)
  }
  const binding = script.scopes.bindings.get(receiver)
  const initial = binding?.initial
  const isOnlyPushed = binding && initial && binding.uses.length === pushesTo(script.program, binding).size + 2
  const items = isOnlyPushed
    ? historyOfList(script.program, binding, inOrder(initial), separator, item)
    : inOrder(unwrap(receiver))
  return opaque(node, items)
}
