import type { CallExpression } from 'acorn'
import { propertyOf, unwrap, type FunctionNode } from '../../analyze/tree.ts'
import { narrow, need, test, type Guard } from '../certainty.ts'
import { unsure, visit } from '../scene.ts'
import { escape, itemOf, mark, member, unknown, vague, type Deferred, type Value } from '../value.ts'
import { evaluate, readOwner } from './expression.ts'
import { execute, followScriptInclude } from './statement.ts'
import { bind, fill, type ScriptScene } from './variables.ts'

export function defineFunction(node: FunctionNode, scene: ScriptScene): Deferred {
  const { inference, script, variables, functions } = scene
  const state = functions.get(node) ?? { running: 0 }
  functions.set(node, state)
  const run: Deferred['run'] = (args, guard = 'sometimes') => {
    let result = unknown
    const isFollowed = visit(inference, state, [], () => {
      // A call from inside itself must not leave its own arguments in the caller's variables.
      const saved = state.running++ ? [...variables] : []
      const inner: ScriptScene = { ...scene, guard: node.generator ? 'sometimes' : guard }
      const takesAll = script.scopes.byNode.get(node)?.get('arguments')?.uses.length
      if (takesAll || node.params.at(-1)?.type === 'RestElement') args?.forEach((arg) => escape(arg))
      node.params.forEach((param, index) => bind(param, args?.[index] ?? unknown, inner))
      if (node.body.type === 'BlockStatement') execute(node.body, inner)
      else result = evaluate(node.body, inner)
      state.running--
      for (const [binding, value] of saved) variables.set(binding, value)
    })
    if (!isFollowed) args?.forEach((arg) => escape(arg))
    return result
  }
  scene.leftovers.push(() => inference.visits.has(state) || escape(run()))
  return { type: 'deferred', run }
}

const invoke = (callee: Value, args: Value[], guard: Guard): Value =>
  callee.type === 'deferred' ? callee.run(args, guard) : ([callee, ...args].map((value) => escape(value))[0] ?? unknown)

/** The methods of arrays that take a function of an item, by what they give. `some` means that they may stop early. */
const visitors = new Map<string, 'results' | 'items' | 'item' | 'some' | 'nothing'>([
  ['map', 'results'],
  ['flatMap', 'nothing'],
  ['forEach', 'nothing'],
  ['filter', 'items'],
  ['find', 'item'],
  ['findLast', 'item'],
  ['findIndex', 'some'],
  ['findLastIndex', 'some'],
  ['some', 'some'],
  ['every', 'some'],
])

/** Items have no place once a method may have left some out, since nothing is then certain of all of them. */
function callOnList(list: Value, method: string, args: Value[], guard: Guard): Value | undefined {
  const [callback = unknown, ...rest] = args
  const gives = visitors.get(method)
  if (gives && callback.type === 'deferred') {
    const item = itemOf(list)
    const isTest = gives !== 'results' && gives !== 'nothing'
    const result = callback.run([item, unknown, vague(list)], isTest ? 'sometimes' : narrow(guard, item))
    for (const arg of rest) escape(arg)
    if (gives === 'results') return { type: 'items', item: result }
    if (isTest) test(result)
    else escape(result)
    return gives === 'items' ? { type: 'items', item: vague(item) } : gives === 'item' ? vague(item) : unknown
  }
  if ((method === 'reduce' || method === 'reduceRight') && callback.type === 'deferred') {
    const item = itemOf(list)
    escape(rest[0] ?? item)
    return escape(callback.run([unknown, item, unknown, vague(list)], rest.length ? narrow(guard, item) : 'sometimes'))
  }
  if (['sort', 'toSorted', 'reverse', 'toReversed', 'slice'].includes(method)) {
    const item = vague(itemOf(list, 'indexed'))
    if (/sort/i.test(method) && args.length) invoke(callback, [item, item], 'sometimes')
    return { type: 'items', item }
  }
  if (method !== 'join' || list.type !== 'items') return undefined
  for (const value of [list, ...args]) need(value, guard)
  return unknown
}

export function evaluateCall(node: CallExpression, scene: ScriptScene): Value {
  const { roles, includes, rules } = scene.script
  const include = includes.get(node)
  if (include) return (followScriptInclude(include, node, scene), unknown)
  const callee = unwrap(node.callee)
  const role = roles.get(callee)
  const method = role || roles.has(node) ? undefined : propertyOf(callee)
  const [owner, guard] =
    method !== undefined && callee.type === 'MemberExpression' ? readOwner(callee, scene) : [undefined, scene.guard]
  const target = owner && method !== undefined ? member(owner, method) : evaluate(callee, scene)
  const inner = node.optional ? unsure(scene) : { ...scene, guard }
  const args = node.arguments.map((arg) => evaluate(arg, inner))
  const [first = unknown, second] = args

  if (role?.type === 'print') return (args.forEach((arg) => need(arg, guard)), unknown)
  if (role?.type === 'helper' && role.helper.type === 'Runtime') {
    const isLibrary = role.name === rules.namespace?.name
    if (isLibrary && second?.type === 'deferred') {
      const item = itemOf(test(first), 'indexed')
      return { type: 'items', item: second.run([item, unknown, vague(first)], narrow(guard, item)) }
    }
    if (args.length === 1 && (isLibrary || role.helper.name === 'raw')) need(first, guard)
  }
  if (node.optional) test(target)
  need(target, guard, 'called')
  if (owner && method !== undefined && target.type !== 'deferred') {
    const result = callOnList(owner, method, args, guard)
    if (result) return (mark(owner, 'receiver'), result)
    if (method === 'assign' || method === 'defaults') fill(first)
    // What a method gives may be any part of its object, and an array's methods give its items.
    if (owner.type === 'data' && !(method in Array.prototype)) mark(owner, 'receiver')
    else escape(owner)
  }
  const isSpread = node.arguments.some(({ type }) => type === 'SpreadElement')
  return invoke(target, isSpread ? args.map((arg) => escape(arg)) : args, guard)
}
