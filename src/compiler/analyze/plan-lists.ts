import type { AnyNode, CallExpression } from 'acorn'
import { blindUsesOf } from './locals.ts'
import { localAt, mark, useLocal, type Draft } from './plan-draft.ts'
import { isCallable, planFunction, planHtml } from './plan.ts'
import { stringOf, unwrap } from './tree.ts'
import { globalCalled, methodOf, words } from './values.ts'

const reordering = words('reverse slice toReversed')

/** The function that gives the items of `list.map(...)` or `Array.from(list, ...)`. */
function mapperOf(draft: Draft, node: AnyNode): AnyNode | undefined {
  if (node.type !== 'CallExpression') return undefined
  const [first, second] = node.arguments
  const mapper =
    globalCalled(draft, node) === 'Array.from' ? second : methodOf(draft, node)?.method === 'map' ? first : undefined
  return isCallable(draft, mapper) ? mapper : undefined
}

/** Whether the template makes the items of this array itself. */
export function isList(draft: Draft, expression: AnyNode, throughLocals = true): boolean {
  const node = unwrap(expression)
  if (node.type === 'ArrayExpression') {
    return node.elements.every((item) => item?.type !== 'SpreadElement' || isList(draft, item.argument, throughLocals))
  }
  const local = throughLocals ? localAt(draft, node) : undefined
  if (local && !draft.lists.has(local.binding)) draft.lists.set(local.binding, isList(draft, local.initial, false))
  if (local) return draft.lists.get(local.binding) ?? false
  const found = methodOf(draft, node)
  return found && reordering.has(found.method) ? isList(draft, found.receiver, throughLocals) : !!mapperOf(draft, node)
}

function planItems(draft: Draft, items: (AnyNode | null)[], separator: string): void {
  for (const item of items) {
    if (item?.type === 'SpreadElement') planList(draft, item.argument, separator)
    else if (item) planHtml(draft, item, separator)
  }
}

export function planList(draft: Draft, expression: AnyNode, separator: string): void {
  const node = unwrap(expression)
  const [local, mapper] = [localAt(draft, node), mapperOf(draft, node)]
  if (node.type === 'ArrayExpression') planItems(draft, node.elements, separator)
  else if (mapper) planFunction(draft, mapper, separator)
  else if (!local) planList(draft, methodOf(draft, node)?.receiver ?? node, separator)
  else {
    useLocal(draft, node, local.binding, separator, () => {
      planList(draft, local.initial, separator)
      for (const { use, call } of blindUsesOf(draft, local.binding)) {
        const items = call?.arguments ?? []
        if (!items.every((item) => item.type !== 'SpreadElement' || isList(draft, item.argument))) continue
        mark(draft, use)
        planItems(draft, items, separator)
      }
    })
  }
}

export function planJoin(draft: Draft, node: CallExpression, receiver: AnyNode): boolean {
  const [between, extra] = node.arguments
  if (extra || between?.type === 'SpreadElement') return false
  // `join(undefined)` means a comma, and `escape` would make nothing of it.
  if (between && !draft.isString(between) && !draft.carriers.has(between)) return false
  if (isList(draft, receiver)) planList(draft, receiver, ',')
  else if (draft.carriers.has(receiver)) return false
  else if (draft.carriers.has(node)) mark(draft, receiver, 'items')
  else return (!between || stringOf(between) !== undefined) && mark(draft, node, 'join')
  if (between) planHtml(draft, between)
  return mark(draft, node)
}
