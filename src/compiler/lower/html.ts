import type { AnyNode, CallExpression, LogicalExpression } from 'acorn'
import { mayBeOwnObject, mayHaveOwnMethods } from '../analyze/flow/trace.ts'
import { markedRawBy } from '../analyze/guards.ts'
import { methodOf, reshaping } from '../analyze/resolved.ts'
import { asReduction, isPlainFunction } from '../analyze/strings.ts'
import { someInside, stringOf, unwrap } from '../analyze/tree.ts'
import { isHtmlList, lowerJoin, lowerList, separatorOf } from './lists.ts'
import { localAt, lowerStringLocal, useLocal, type Draft } from './locals.ts'
import { dataOutput, inString, nothing, opaque, partsOf, textOutput, type Conversion, type Output } from './output.ts'

// Most markup needs no help at run time: if all that goes into a string is escaped on the way in, the template's own
// code builds HTML. This only saves work. Whatever it leaves as data is boxed (see boxes.ts), with the same result.

export const buildsText = (node: AnyNode): boolean =>
  someInside(node, (inner) => inner.type === 'TemplateLiteral' || /[&<>"']/.test(stringOf(inner) ?? ''))

const hasEffects = (node: AnyNode): boolean =>
  someInside(node, ({ type }) => /^(?:Call|New|Assignment|Update|Await|Yield|TaggedTemplate)Expression$/.test(type))

/** What a function of the template returns. `undefined` if the node is none, or names none. */
export function resultsOf(draft: Draft, node: AnyNode): AnyNode[] | undefined {
  const found = unwrap(localAt(draft, node)?.initial ?? node)
  return isPlainFunction(found) ? draft.results.get(found) : undefined
}

/** Makes a function return HTML. */
export function lowerFunction(draft: Draft, node: AnyNode, conversion: Conversion): Output {
  const results = resultsOf(draft, node) ?? []
  const lowerResult = (result: AnyNode): Output => lowerHtml(draft, result, conversion)
  const lower = (): Output => ({ type: 'Choice', node, options: results.map(lowerResult) })
  const local = localAt(draft, node)
  if (!local) return lower()
  return useLocal(draft, node, local.binding, lower, results.every(draft.isString) ? undefined : conversion)
}

function lowerCall(draft: Draft, node: CallExpression, conversion: Conversion): Output | undefined {
  if (resultsOf(draft, node.callee))
    return opaque(node, lowerFunction(draft, node.callee, conversion), draft.isString(node) ? undefined : 'optional')
  const { receiver, method = '' } = methodOf(draft, node) ?? {}
  if (receiver && method === 'join') return lowerJoin(draft, node, receiver)
  if (!receiver || !draft.isString(node)) return undefined
  if (reshaping.has(method)) {
    const once = lowerHtml(draft, receiver)
    return opaque(node, method === 'repeat' ? { type: 'Repetition', node, item: once, separator: nothing } : once)
  }
  const reduction = asReduction(draft, node)
  if (!reduction || !draft.allows(reduction.total) || mayHaveOwnMethods(draft.flow, receiver)) return undefined
  const { total, initial, callback } = reduction
  useLocal(draft, node, total, () => lowerStringLocal(draft, total, initial))
  return opaque(node, lowerFunction(draft, callback, inString))
}

function hasFixedText(expression: AnyNode): boolean {
  const node = unwrap(expression)
  if (node.type === 'BinaryExpression') return node.operator === '+' && [node.left, node.right].some(hasFixedText)
  return node.type === 'TemplateLiteral' ? node.quasis.some(({ value }) => value.cooked) : !!stringOf(node)
}

/** `${null}` prints nothing though it tests as true. So only a string with some fixed text can be tested as HTML. */
function canTestAsHtml(draft: Draft, node: AnyNode): boolean {
  const join = methodOf(draft, node)
  if (join?.method !== 'join') return hasFixedText(node)
  if (separatorOf(join.call) === undefined || !isHtmlList(draft, join.receiver)) return false
  const mapper = methodOf(draft, join.receiver)?.call.arguments[0]
  return !!mapper && !!resultsOf(draft, mapper)?.every(hasFixedText)
}

function lowerLogical(draft: Draft, node: LogicalExpression, conversion: Conversion): Output | undefined {
  const left = unwrap(node.left)
  // In `test && '<b>' || other`, a test that fails is never printed.
  const guarded =
    node.operator === '||' && left.type === 'LogicalExpression' && left.operator === '&&' ? unwrap(left.right) : left
  const first = guarded.type === 'ChainExpression' ? guarded.expression : guarded
  if (node.operator !== '&&' && canTestAsHtml(draft, first))
    return { type: 'Choice', node, options: [lowerHtml(draft, first), lowerHtml(draft, node.right, conversion)] }
  if (!buildsText(node.right) && !(draft.isString(node.right) && stringOf(node.right) === undefined)) return undefined
  const tested = dataOutput(left, conversion)
  // What `&&` gives from its left tests as false, and so is no text from the data.
  const options = [node.operator === '&&' ? nothing : tested, lowerHtml(draft, node.right, conversion)]
  return { type: 'Choice', node, tested, options }
}

function lowerShape(draft: Draft, node: AnyNode, conversion: Conversion): Output | undefined {
  const { trustsLiterals } = draft.rules
  const lower = (part: AnyNode, how = conversion): Output => lowerHtml(draft, part, how)
  if (draft.forms.get(node) === 'value') return undefined
  if (node.type === 'ConditionalExpression')
    return { type: 'Choice', node, options: [lower(node.consequent), lower(node.alternate)] }
  const givenRaw = markedRawBy(draft, node)
  if (givenRaw) return dataOutput(givenRaw, inString, false)
  if (!trustsLiterals && stringOf(node) === undefined && !draft.forms.has(node)) return undefined
  if (isHtmlList(draft, node)) {
    const { separator } = conversion
    const items = lowerList(draft, node, textOutput(separator, true), { separator: separator && ',' })
    return opaque(node, items, { separator })
  }
  switch (node.type) {
    case 'BinaryExpression': {
      // JavaScript turns the left side into text only once it has the right one.
      const mayChange = !draft.isString(node.left) && mayBeOwnObject(draft.flow, node.left) && hasEffects(node.right)
      return draft.isString(node) && !mayChange ? partsOf(node, trustsLiterals, lower) : undefined
    }
    case 'Literal':
    case 'TemplateLiteral':
      return partsOf(node, trustsLiterals, lower)
    case 'LogicalExpression':
      return lowerLogical(draft, node, conversion)
    case 'CallExpression':
      return lowerCall(draft, node, conversion)
    case 'ChainExpression': {
      const join = methodOf(draft, node.expression)
      const items = join?.method === 'join' ? lowerJoin(draft, join.call, join.receiver) : undefined
      if (items) draft.html.set(node.expression, items)
      return items && opaque(node, items, 'optional')
    }
    case 'Identifier': {
      const binding = draft.isString(node) ? draft.scopes.bindings.get(node) : undefined
      const initial = localAt(draft, node)?.initial
      if (!binding || !(initial || draft.locals.has(binding))) return undefined
      return useLocal(draft, node, binding, () => lowerStringLocal(draft, binding, initial ?? node))
    }
    default:
      return undefined
  }
}

/** Makes an expression give HTML in place of text. */
export function lowerHtml(draft: Draft, expression: AnyNode, conversion = inString): Output {
  const node = unwrap(expression)
  const output = lowerShape(draft, node, conversion) ?? dataOutput(node, conversion)
  draft.html.set(node, output)
  return output
}
