import type { CallExpression } from 'acorn'
import { globalCalled } from '../../analyze/resolved.ts'
import { propertyOf, unwrap, type FunctionNode } from '../../analyze/tree.ts'
import { words } from '../../analyze/words.ts'
import { traitsOf } from '../../ir/build.ts'
import { markOptional, markRequired, narrow, type Condition } from '../certainty.ts'
import { conditionally, visit } from '../scene.ts'
import { itemOf, mark, markOpaque, member, unknown, withoutPath, type Deferred, type Value } from '../value.ts'
import { evaluate, readOwner } from './expression.ts'
import { execute, followScriptInclude } from './statement.ts'
import { bind, markFilled, type ScriptScene } from './variables.ts'

export function defineFunction(node: FunctionNode, scene: ScriptScene): Deferred {
  const { inference, script, variables, functions } = scene
  const state = functions.get(node) ?? { running: 0 }
  functions.set(node, state)
  const run: Deferred['run'] = (args, condition = 'sometimes') => {
    let result = unknown
    const isFollowed = visit(inference, state, [], () => {
      // A call from inside itself must not leave its own arguments in the caller's variables.
      const saved = state.running++ ? [...variables] : []
      const inner: ScriptScene = { ...scene, condition: node.generator ? 'sometimes' : condition }
      const takesAll = script.scopes.byNode.get(node)?.get('arguments')?.uses.length
      if (takesAll || node.params.at(-1)?.type === 'RestElement') args?.forEach((arg) => markOpaque(arg))
      node.params.forEach((param, index) => bind(param, args?.[index] ?? unknown, inner))
      if (node.body.type === 'BlockStatement') execute(node.body, inner)
      else result = evaluate(node.body, inner)
      state.running--
      for (const [binding, value] of saved) variables.set(binding, value)
    })
    if (!isFollowed) args?.forEach((arg) => markOpaque(arg))
    return result
  }
  scene.leftovers.push(() => inference.visits.has(state) || markOpaque(run()))
  return { type: 'deferred', run }
}

function invoke(callee: Value, args: Value[], condition: Condition): Value {
  if (callee.type === 'deferred') return callee.run(args, condition)
  for (const value of [callee, ...args]) markOpaque(value)
  return unknown
}

/** The methods of arrays that test each item with a function. They may stop early. */
const testing = words('filter find findLast findIndex findLastIndex some every')

/** Those that run a function for every item. */
const visiting = words('map flatMap forEach')

/** Items have no place once a method may have left some out, since nothing is then certain of all of them. */
function callOnList(list: Value, method: string, args: Value[], condition: Condition): Value | undefined {
  const [callback = unknown, ...rest] = args
  const isTest = testing.has(method)
  if ((isTest || visiting.has(method)) && callback.type === 'deferred') {
    const item = itemOf(list)
    const result = callback.run([item, unknown, withoutPath(list)], isTest ? 'sometimes' : narrow(condition, item))
    for (const arg of rest) markOpaque(arg)
    if (method === 'map') return { type: 'items', item: result }
    if (!isTest) return markOpaque(result)
    markOptional(result)
    if (method === 'filter') return { type: 'items', item: withoutPath(item) }
    return method === 'find' || method === 'findLast' ? withoutPath(item) : unknown
  }
  if ((method === 'reduce' || method === 'reduceRight') && callback.type === 'deferred') {
    const item = itemOf(list)
    markOpaque(rest[0] ?? item)
    const inner = rest.length ? narrow(condition, item) : 'sometimes'
    return markOpaque(callback.run([unknown, item, unknown, withoutPath(list)], inner))
  }
  if (['sort', 'toSorted', 'reverse', 'toReversed', 'slice'].includes(method)) {
    const item = withoutPath(itemOf(list, 'indexed'))
    if (/sort/i.test(method) && args.length) invoke(callback, [item, item], 'sometimes')
    return { type: 'items', item }
  }
  if (method !== 'join' || list.type !== 'items') return undefined
  for (const value of [list, ...args]) markRequired(value, condition)
  return unknown
}

/** The standard functions that throw if their first argument is absent. */
const refusingNull = words(`Array.from JSON.parse Map.groupBy Object.assign Object.entries Object.fromEntries
  Object.getOwnPropertyNames Object.groupBy Object.hasOwn Object.keys Object.values Reflect.get Reflect.has Reflect.ownKeys`)

export function evaluateCall(node: CallExpression, scene: ScriptScene): Value {
  const { roles, includes } = scene.script
  const include = includes.get(node)
  if (include) return (followScriptInclude(include, scene), unknown)
  const callee = unwrap(node.callee)
  const role = roles.get(callee)
  const method = role || roles.has(node) ? undefined : propertyOf(callee)
  const [owner, condition] =
    method !== undefined && callee.type === 'MemberExpression' ? readOwner(callee, scene) : [undefined, scene.condition]
  const target = owner && method !== undefined ? member(owner, method) : evaluate(callee, scene)
  const inner = node.optional ? conditionally(scene) : { ...scene, condition }
  const args = node.arguments.map((arg) => evaluate(arg, inner))
  const [first = unknown, second] = args

  if (role?.type === 'print') return (args.forEach((arg) => markRequired(arg, condition)), unknown)
  const traits = traitsOf(role?.type === 'helper' ? role.helper : undefined)
  if (traits.visitsItems && second?.type === 'deferred') {
    const item = itemOf(markOptional(first), 'indexed')
    return { type: 'items', item: second.run([item, unknown, withoutPath(first)], narrow(condition, item)) }
  }
  if (args.length === 1 && (traits.needsArgument || traits.marksRaw)) markRequired(first, condition)
  if (refusingNull.has(globalCalled(scene.script, node) ?? '')) markRequired(first, condition, 'mustBeNonNull')
  if (node.optional) markOptional(target)
  else markRequired(target, condition, 'called')
  if (owner && method !== undefined && target.type !== 'deferred') {
    const result = callOnList(owner, method, args, condition)
    if (result) return (mark(owner, 'receiver'), result)
    if (method === 'assign' || method === 'defaults') markFilled(first)
    // What a method gives may be any part of its object, and an array's methods give its items.
    if (owner.type === 'data' && !(method in Array.prototype)) mark(owner, 'receiver')
    else markOpaque(owner)
  }
  const isSpread = node.arguments.some(({ type }) => type === 'SpreadElement')
  return invoke(target, isSpread ? args.map((arg) => markOpaque(arg)) : args, condition)
}
