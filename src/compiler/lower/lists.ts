import type { AnyNode, CallExpression } from 'acorn'
import { mayBeOwnObject } from '../analyze/flow/trace.ts'
import { globalCalled, methodOf, words } from '../analyze/resolved.ts'
import type { Binding } from '../analyze/scope.ts'
import { hasOptionalLink, propertyOf, stringOf, unwrap } from '../analyze/tree.ts'
import { historyOfList, joined, pushesTo } from './history.ts'
import { buildsText, lowerFunction, lowerHtml, resultsOf } from './html.ts'
import { localAt, useLocal, type Draft } from './locals.ts'
import { dataOutput, inString, nothing, opaque, textOutput, type Conversion, type Output } from './output.ts'

const reordering = words('reverse slice toReversed')

/** The function that gives the items of `list.map(...)` or `Array.from(list, ...)`. */
function mapperOf(draft: Draft, node: AnyNode): AnyNode | undefined {
  if (node.type !== 'CallExpression') return undefined
  const [first, second] = node.arguments
  const found = methodOf(draft, node)
  const isMap = found?.method === 'map' && !mayBeOwnObject(draft.flow, found.receiver, /object/)
  const mapper = globalCalled(draft, node) === 'Array.from' ? second : isMap ? first : undefined
  // The template could still change an object of its own before the array that holds it is joined.
  return mapper && resultsOf(draft, mapper)?.every((result) => !mayBeOwnObject(draft.flow, result)) ? mapper : undefined
}

/** Whether the template makes the items of this array itself, and builds strings for some of them. */
export function isHtmlList(draft: Draft, expression: AnyNode, throughLocals = true): boolean {
  const node = unwrap(expression)
  const isItem = (item: AnyNode | null): boolean =>
    item?.type === 'SpreadElement'
      ? isHtmlList(draft, item.argument, false)
      : !item || !mayBeOwnObject(draft.flow, item)
  if (node.type === 'ArrayExpression') return node.elements.every(isItem) && (!node.elements.length || buildsText(node))
  const local = throughLocals ? localAt(draft, node) : undefined
  if (local) return isHtmlList(draft, local.initial, false)
  const found = methodOf(draft, node)
  if (found && reordering.has(found.method)) return isHtmlList(draft, found.receiver, throughLocals)
  const mapper = mapperOf(draft, node)
  return !!mapper && !!resultsOf(draft, mapper)?.some((result) => buildsText(result) || draft.isString(result))
}

function lowerListLocal(
  draft: Draft,
  binding: Binding,
  initial: AnyNode,
  separator: Output,
  conversion: Conversion,
): Output {
  const { program, expecting, isString } = draft
  for (const use of binding.uses) if (propertyOf(program.parents.get(use) ?? use) === 'length') expecting.add(use)
  for (const [use, call] of pushesTo(program, binding)) if (call.arguments.every(isString)) expecting.add(use)
  const first = lowerList(draft, initial, separator, conversion)
  return historyOfList(program, binding, first, separator, (item) => lowerHtml(draft, item, conversion))
}

/** Makes the items of an array HTML. The result is what they output once they are joined. */
export function lowerList(draft: Draft, expression: AnyNode, separator: Output, conversion: Conversion): Output {
  const node = unwrap(expression)
  const [local, mapper] = [localAt(draft, node), mapperOf(draft, node)]
  if (local)
    return useLocal(
      draft,
      node,
      local.binding,
      () => lowerListLocal(draft, local.binding, local.initial, separator, conversion),
      conversion,
    )
  if (mapper) return { type: 'Repetition', node, item: lowerFunction(draft, mapper, conversion), separator }
  if (node.type !== 'ArrayExpression')
    return lowerList(draft, methodOf(draft, node)?.receiver ?? node, separator, conversion)
  const lowerItem = (item: AnyNode | null): Output =>
    item?.type === 'SpreadElement'
      ? lowerList(draft, item.argument, separator, conversion)
      : item
        ? lowerHtml(draft, item, conversion)
        : nothing
  return joined(node.elements.map(lowerItem), separator)
}

export function lowerJoin(draft: Draft, node: CallExpression, receiver: AnyNode): Output | undefined {
  const [between, extra] = node.arguments
  const text = between ? stringOf(between) : ','
  if (extra || text === undefined) return undefined
  const separator = textOutput(text, true)
  const list = unwrap(receiver)
  const isWrittenOut =
    list.type === 'ArrayExpression' &&
    list.elements.every((item) => item?.type !== 'SpreadElement' && !(item && mayBeOwnObject(draft.flow, item)))
  if (isWrittenOut || isHtmlList(draft, receiver)) {
    if (between) draft.html.set(between, separator)
    return opaque(node, lowerList(draft, receiver, separator, inString))
  }
  const things = [...(draft.flow?.cells.get(receiver)?.things ?? [])]
  // Anything else is joined by the runtime that keeps track of boxed strings.
  const holdsData = things.every(
    ({ kind, allFields }) =>
      kind !== 'object' &&
      (kind === 'outside' || [...allFields.things].every((item) => /outside|string/.test(item.kind))),
  )
  const binding = draft.scopes.bindings.get(receiver)
  const gainsMarkup = binding
    ? pushesTo(draft.program, binding).some(([, call]) => buildsText(call))
    : buildsText(receiver)
  if (hasOptionalLink(node) || !holdsData || gainsMarkup) return undefined
  return {
    type: 'Repetition',
    node,
    item: { ...dataOutput(receiver, inString), is: 'item' },
    separator,
    list: receiver,
  }
}
