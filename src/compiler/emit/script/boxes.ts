import type { AnyNode, AssignmentExpression, CallExpression, NewExpression } from 'acorn'
import { methodOf } from '../../analyze/resolved.ts'
import { hasOptionalLink, isPublicMember, propertyOf, unwrap, type MethodCall } from '../../analyze/tree.ts'
import type { Output } from '../../lower/output.ts'
import { argumentList, arrow, fillLines, quote } from '../code.ts'
import { escaped } from '../print.ts'
import { invoke, read, temporary } from '../site.ts'
import { atScript, type ScriptSite } from './data.ts'
import { checkedData, converted, emitDataValue, emitFitted } from './output.ts'
import { emitAtom, emitOwn, emitValue } from './value.ts'

/** What the runtime escapes items with, where plain `escape` will not do. */
export function emitEscaper(site: ScriptSite, output?: Output): string | undefined {
  const { names, target } = site.module
  const fitted = output?.type === 'Data' ? output.fitted : undefined
  const print = (item: string): string =>
    target.print(site, item, (code) => (fitted ? emitFitted(site, fitted, code) : escaped(site, code)), !!fitted)
  return target.waits || fitted ? names.borrow('item', (item) => arrow(item, print(item))) : undefined
}

function emitPart(site: ScriptSite, part: Output, code?: string): string {
  if (part.type === 'Text') {
    const isMarkup = part.html === part.text && /[&<>"']/.test(part.text)
    return isMarkup ? invoke(site, 'box', quote(part.text)) : quote(part.text)
  }
  if (part.type !== 'Data') throw new TypeError('A boxed string is made of text and data.')
  const found = checkedData(site, part, code ?? emitDataValue(site, part))
  // Where literals are not trusted, a string is built just as in the original, which spells `null` out.
  const spelled = site.script.rules.trustsLiterals ? found : invoke(site, 'spelled', found)
  if (part.fitted) return invoke(site, 'boxWith', spelled, emitEscaper(site, part))
  // An own array may change before the string is put together, and a promise must not become text.
  const isEager = part.isOperand ? site.module.target.waits : site.lowered.mayBeOwnObject(part.node)
  return converted(site, part, spelled, isEager)
}

/** `left` is the code for the first part, where that has been evaluated. */
function emitConcat(site: ScriptSite, node: AnyNode, parts: Output[], left?: string): string {
  const { isString } = site.lowered
  const [first, second] = parts
  if (first?.type === 'Data' && second?.type === 'Data' && first.isOperand) {
    // Each side is emitted once, or time would double with each `+` of a chain.
    const sides = (): string[] => [left ?? emitDataValue(site, first), emitDataValue(site, second)]
    const joins = site.script.rules.trustsLiterals && (isString(first.node) || isString(second.node))
    if (!joins) return invoke(site, 'sum', ...sides(), emitEscaper(site))
    if (!isString(first.node) && site.lowered.mayBeOwnObject(first.node)) {
      const texts = `[${sides().join(', ')}].map((side) => ${converted(site, first, 'side', true)})`
      return invoke(site, 'concat', texts, emitEscaper(site))
    }
  }
  const codes = parts
    .filter((part) => part.type !== 'Text' || part.text)
    .map((part) => emitPart(site, part, part === first ? left : undefined))
  return atScript(site, node.start) + invoke(site, 'concat', `[${fillLines(codes, ',')}]`, emitEscaper(site))
}

/** `+=` evaluates its target once. */
function emitAppend(site: ScriptSite, node: AssignmentExpression, parts: Output[]): string {
  const left = unwrap(node.left)
  if (left.type !== 'MemberExpression' || (!left.computed && /^(?:This|Super)/.test(left.object.type))) {
    const target = emitOwn(site, left)
    return `${target} = ${emitConcat(site, node, parts, target)}`
  }
  const [owner, key] = [temporary(site, 'owner'), left.computed && temporary(site, 'key')]
  const [object, property] = [emitValue(site, left.object), emitValue(site, left.property)]
  const target = key ? `${owner}[${key}]` : `${owner}.${property}`
  const held = key ? `[${owner}, ${key}] = [${object}, (${property})]` : `${owner} = ${object}`
  return `(${held}, ${target} = ${emitConcat(site, node, parts, target)})`
}

/** Calls a runtime function in place of a method. Inside an optional chain, that is only done if the receiver is there. */
function emitMethod(site: ScriptSite, { call, receiver, method }: MethodCall): string {
  const args = call.arguments.map((arg) => emitValue(site, arg))
  const owner = emitAtom(site, receiver)
  const replacement =
    method === 'join'
      ? invoke(site, 'joinerOf', owner, emitEscaper(site))
      : invoke(site, 'reshaperOf', owner, quote(method))
  return `${replacement}${hasOptionalLink(call) ? '?.' : ''}(${args.join(', ')})`
}

/** Code for an expression that makes a boxed string; `undefined` for any other node. */
export function emitBoxed(site: ScriptSite, node: AnyNode): string | undefined {
  const output = site.lowered.boxed.get(node)
  if (output?.type === 'Text') return emitPart(site, output)
  if (output?.type === 'Sequence')
    return node.type === 'AssignmentExpression'
      ? emitAppend(site, node, output.parts)
      : emitConcat(site, node, output.parts)
  const found = output && methodOf(site.script, node)
  return found && emitMethod(site, found)
}

/** The arguments of `lending`: the owner and the key of a method, so that it keeps its `this`, or else the function. */
function emitLentCallee(site: ScriptSite, callee: AnyNode): string[] {
  const role = site.script.roles.get(callee)
  if (role?.type === 'key') return [read(site.scope.head), quote(role.name)]
  if (role || !isPublicMember(callee)) return [emitAtom(site, callee)]
  const owner = emitAtom(site, callee.object)
  return [owner, callee.computed ? emitAtom(site, callee.property) : quote(propertyOf(callee) ?? '')]
}

/** A call of outside code, which is to see no boxed string inside what it is given. */
export function emitLendingCall(site: ScriptSite, node: CallExpression | NewExpression): string {
  const lending = invoke(site, 'lending', ...emitLentCallee(site, unwrap(node.callee)))
  const args = argumentList(node.arguments.map((arg) => emitValue(site, arg)))
  if (node.type === 'NewExpression') return `new (${lending})${args}`
  return `${lending}${hasOptionalLink(node) ? '?.' : ''}${args}`
}

/** Puts around the code of a node what its boxed strings need there. */
export function guardBoxes(site: ScriptSite, node: AnyNode, plain: string): string {
  const { needsUnboxing, remembered, recalled, lentCallbacks } = site.lowered
  const argument = (code: string): string => (node.type === 'SequenceExpression' ? `(${code})` : code)
  let code = recalled.has(node) ? invoke(site, 'recall', arrow('', plain)) : plain
  if (lentCallbacks.has(node)) code = invoke(site, 'lending', argument(code))
  if (needsUnboxing.has(node)) code = invoke(site, 'unbox', argument(code))
  return remembered.has(node) ? invoke(site, 'remember', argument(code)) : code
}

/** Whether the code for a node is a call of ours, which ends any optional chain that the node is a part of. */
export const breaksChain = ({ lowered }: ScriptSite, node: AnyNode): boolean =>
  hasOptionalLink(node) && (lowered.needsUnboxing.has(node) || lowered.recalled.has(node))
