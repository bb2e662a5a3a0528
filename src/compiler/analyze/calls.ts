import type { AnyNode, CallExpression, NewExpression } from 'acorn'
import { anyKey, type Graph } from './graph.ts'
import type { IsString } from './strings.ts'
import { functionAt, globalCalled, methodOf, reshaping, words, type Resolved } from './values.ts'

const keepItems = words(`at concat entries filter find findLast flat get join pop reverse shift slice sort splice
  toReversed toSorted toSpliced values with fill`)
const addArguments = words('concat fill flatMap join map toSpliced with')
const storeArguments = words('fill push splice unshift')
const visitItems = words('every filter find findIndex findLast findLastIndex flatMap forEach map some')
const collect = words('Array.from Array.of Object.freeze Promise.all Promise.resolve')
/** Their first argument is looked for, and is no part of the result. */
const search = words('match matchAll replace replaceAll split')
/** No markup that goes into these can come out as text. */
const absorb = words(`charCodeAt codePointAt delete endsWith has includes indexOf keys lastIndexOf localeCompare search
  startsWith test Array.isArray Boolean Number Object.hasOwn Object.is Object.keys RegExp encodeURI encodeURIComponent
  isNaN parseFloat parseInt raw safeUrl scriptJson`)

type Invocation = CallExpression | NewExpression

function addGlobalCall(script: Resolved, { flow, store }: Graph, node: Invocation, name: string): void {
  const [first, second] = node.arguments
  if (name === 'Object.entries' || name === 'Object.values') return flow(first, node, { take: anyKey })
  if (name === 'Map' && first?.type === 'ArrayExpression') {
    for (const entry of first.elements) {
      if (entry?.type === 'ArrayExpression') flow(entry.elements[1], node)
      else flow(entry, node, { followed: false })
    }
    return
  }
  if (name === 'Array.from') store(first, functionAt(script, second)?.params[0])
  for (const arg of node.arguments) flow(arg, node, { followed: collect.has(name) })
}

/** False where the method is none of those of arrays, maps, sets and promises. */
function addMethodCall(script: Resolved, graph: Graph, node: Invocation, receiver: AnyNode, method: string): boolean {
  const { flow, store } = graph
  const args = node.arguments
  const callback = functionAt(script, args[0])
  const [first, second, third] = callback?.params ?? []
  if (method === 'reduce' || method === 'reduceRight') {
    for (const arg of args) flow(arg, node)
    store(node, first)
    store(receiver, second)
    if (args.length < 2 || !callback) flow(receiver, node, { followed: !!callback })
  } else if (method === 'then') {
    store(receiver, first)
    flow(args[0], node)
  } else if (method === 'set') store(args[1], receiver)
  // A set would keep two pieces of markup with the same text apart.
  else if (method === 'add') store(args[0], receiver, { followed: false })
  else if (keepItems.has(method) || storeArguments.has(method) || visitItems.has(method)) {
    if (keepItems.has(method)) flow(receiver, node)
    else if (/^(?:map|flatMap)$/.test(method) && !callback) flow(receiver, node, { followed: false })
    if (visitItems.has(method)) for (const param of [first, third]) store(receiver, param)
    if (method === 'sort' || method === 'toSorted') for (const param of [first, second]) store(receiver, param)
    if (addArguments.has(method)) for (const arg of args) flow(arg, node)
    if (storeArguments.has(method)) for (const arg of args) store(arg, receiver)
  } else return false
  return true
}

/** Where a call takes its receiver and its arguments. */
export function addCall(script: Resolved, isString: IsString, graph: Graph, node: Invocation): void {
  const { flow, store } = graph
  const role = script.roles.get(node.callee)
  const global = globalCalled(script, node)
  const local = functionAt(script, node.callee)
  const { receiver, method = '' } = (!local && methodOf(script, node)) || {}
  if (absorb.has(global ?? (role && 'helper' in role ? (role.name ?? '') : method))) return
  if (global) return addGlobalCall(script, graph, node, global)
  if (receiver && reshaping.has(method)) return flow(receiver, node)
  if (receiver && !isString(receiver) && addMethodCall(script, graph, node, receiver, method)) return

  const isBuiltIn = [String, Array, Function].some(({ prototype }) => method in prototype)
  if (receiver && isBuiltIn) flow(receiver, node, { followed: false })
  else if (script.roles.has(node) && node.callee.type === 'MemberExpression')
    flow(node.callee.object, node, { followed: false })
  else flow(node.callee, node)
  const spread = node.arguments.findIndex(({ type }) => type === 'SpreadElement')
  node.arguments.forEach((arg, index) => {
    if (!local) return index || !search.has(method) ? flow(arg, node, { followed: false }) : undefined
    flow(arg, script.scopes.byNode.get(local)?.get('arguments'))
    const param = local.params[index] ?? local.params.find(({ type }) => type === 'RestElement')
    for (const target of spread >= 0 && index >= spread ? local.params.slice(spread) : [param]) store(arg, target)
  })
}
