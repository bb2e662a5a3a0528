import type { AnyNode, CallExpression } from 'acorn'
import type { Thing } from '../analyze/flow/graph.ts'
import { mayBeOwnObject, mayHaveOwnMethods, thingsOf } from '../analyze/flow/trace.ts'
import { globalCalled, methodOf } from '../analyze/resolved.ts'
import type { Binding } from '../analyze/scope.ts'
import { hasOptionalLink, propertyOf, stringOf, unwrap } from '../analyze/tree.ts'
import { words } from '../analyze/words.ts'
import { historyOfList, inAnyOrder, joined, pushesTo } from './history.ts'
import { buildsText, lowerFunction, lowerHtml, resultsOf } from './html.ts'
import { localAt, useLocal, type Draft } from './locals.ts'
import { dataOutput, inString, nothing, opaque, textOutput, type Conversion, type Output } from './output.ts'

const reordering = words('reverse slice toReversed')

/** The function that gives the items of `list.map(...)` or `Array.from(list, ...)`. */
function mapperOf(draft: Draft, node: AnyNode): AnyNode | undefined {
  if (node.type !== 'CallExpression') return undefined
  const [first, second] = node.arguments
  const found = methodOf(draft, node)
  const isMap = found?.method === 'map' && !mayHaveOwnMethods(draft.flow, found.receiver)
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

/** A list of HTML may be measured and may gain strings. Any other use of it would find entities. */
function allowListUses({ program, expecting, isString }: Draft, binding: Binding): void {
  for (const use of binding.uses) if (propertyOf(program.parents.get(use) ?? use) === 'length') expecting.add(use)
  for (const [use, call] of pushesTo(program, binding)) if (call.arguments.every(isString)) expecting.add(use)
}

/** Makes the items of an array HTML. The result is what they output once they are joined. */
export function lowerList(
  draft: Draft,
  expression: AnyNode,
  separator: Output,
  conversion: Conversion,
  isReordered = false,
): Output {
  const node = unwrap(expression)
  const lowerAll = (list: AnyNode): Output => lowerList(draft, list, separator, conversion, isReordered)
  const lowerOne = (item: AnyNode): Output => lowerHtml(draft, item, conversion)
  const lowerItem = (item: AnyNode | null): Output =>
    item?.type === 'SpreadElement' ? lowerAll(item.argument) : item ? lowerOne(item) : nothing
  const items = node.type === 'ArrayExpression' && node.elements.map(lowerItem)
  if (items) return isReordered ? inAnyOrder(node, items, separator) : joined(items, separator)
  const [local, mapper] = [localAt(draft, node), mapperOf(draft, node)]
  if (mapper) return { type: 'Repetition', node, item: lowerFunction(draft, mapper, conversion), separator }
  if (!local) return lowerList(draft, methodOf(draft, node)?.receiver ?? node, separator, conversion, true)
  const lowerLocal = (): Output => {
    allowListUses(draft, local.binding)
    return historyOfList(draft.program, local.binding, lowerAll(local.initial), separator, lowerOne, isReordered)
  }
  return useLocal(draft, node, local.binding, lowerLocal, { ...conversion, isReordered, between: separator })
}

const holdsOnlyData = ({ kind, allFields }: Thing): boolean =>
  kind === 'outside' || (kind !== 'object' && [...allFields.things].every((item) => /outside|string/.test(item.kind)))

/** The text between the items, if the call of `join` shows it. */
export const separatorOf = ({ arguments: [between, extra] }: CallExpression): string | undefined =>
  extra ? undefined : between ? stringOf(between) : ','

export function lowerJoin(draft: Draft, node: CallExpression, receiver: AnyNode): Output | undefined {
  const text = separatorOf(node)
  if (text === undefined) return undefined
  const separator = textOutput(text, true)
  const list = unwrap(receiver)
  const isWrittenOut =
    list.type === 'ArrayExpression' &&
    list.elements.every((item) => item?.type !== 'SpreadElement' && !(item && mayBeOwnObject(draft.flow, item)))
  if (isWrittenOut || isHtmlList(draft, receiver)) {
    for (const between of node.arguments) draft.html.set(between, separator)
    return opaque(node, lowerList(draft, receiver, separator, inString))
  }
  const binding = draft.scopes.bindings.get(receiver)
  const gainsMarkup = (binding ? [...pushesTo(draft.program, binding).values()] : [receiver]).some(buildsText)
  // Anything but a list of data is joined by the runtime that keeps track of boxed strings.
  if (hasOptionalLink(node) || gainsMarkup || !thingsOf(draft.flow, receiver).every(holdsOnlyData)) return undefined
  const item: Output = { ...dataOutput(receiver, inString), is: 'item' }
  return { type: 'Repetition', node, item, separator, list: receiver }
}
