import type { AnyNode, BinaryExpression, LogicalExpression, MemberExpression, ObjectExpression } from 'acorn'
import type { Role } from '../../analyze/roles.ts'
import { childrenOf, propertyOf, stringOf, unwrap } from '../../analyze/tree.ts'
import { narrow, need, test, type Guard } from '../certainty.ts'
import { unsure } from '../scene.ts'
import { either, escape, itemOf, member, stackOf, unknown, vague, type Value } from '../value.ts'
import { defineFunction, evaluateCall } from './functions.ts'
import { execute } from './statement.ts'
import { bind, keyName, readVariable, type ScriptScene } from './variables.ts'

function evaluateRole(node: AnyNode, role: Role, scene: ScriptScene): Value {
  const [only, other] = scene.frames
  const data = only && !other ? only : stackOf(scene.frames)
  switch (role.type) {
    case 'data':
      return data
    case 'key':
      return member(data, role.name)
    case 'key-or-helper':
      return test(member(data, role.name))
    case 'key-or-data':
      return stackOf([vague(member(data, scene.script.rules.dataFallbackName ?? '')), data])
    case 'chain':
      for (const part of childrenOf(node)) escape(evaluate(part, scene))
      return unknown
    default:
      return unknown
  }
}

/** The object of a member expression, and the guard of what follows it. */
export function readOwner(node: MemberExpression, scene: ScriptScene): [Value, Guard] {
  const { program } = scene.script
  const owner = evaluate(node.object, scene)
  if (!node.optional) need(owner, scene.guard, 'solid')
  // A dialect that writes `?.` for its own paths says nothing by it of what the author expects.
  const isTest = node.optional && scene.analysis.unit.source.startsWith('?.', program.origin(node.object.end))
  return [owner, isTest ? narrow(scene.guard, test(owner)) : scene.guard]
}

function evaluateMember(node: MemberExpression, scene: ScriptScene): Value {
  const [owner] = readOwner(node, scene)
  const key = propertyOf(node)
  if (key !== undefined) return member(owner, key)
  evaluate(node.property, scene)
  return vague(itemOf(owner, 'indexed'))
}

/** The guard of what runs when the expression is true. */
export function evaluateTest(expression: AnyNode, scene: ScriptScene): Guard {
  const node = unwrap(expression)
  if (node.type !== 'LogicalExpression' || node.operator !== '&&')
    return narrow(scene.guard, test(evaluate(node, scene)))
  return evaluateTest(node.right, { ...scene, guard: evaluateTest(node.left, scene) })
}

function evaluateLogical({ operator, left, right }: LogicalExpression, scene: ScriptScene): Value {
  if (operator === '&&') return vague(test(evaluate(right, { ...scene, guard: evaluateTest(left, scene) })))
  const [first, second] = [test(evaluate(left, scene)), evaluate(right, unsure(scene))]
  return first.type === 'data' && second.type !== 'data' ? (escape(second), first) : either(first, second)
}

const arithmetic = new Set(['+', '-', '*', '/', '%', '**'])

function evaluateBinary({ operator, left, right }: BinaryExpression, scene: ScriptScene): Value {
  const [first, second] = [evaluate(left, scene), evaluate(right, scene)]
  if (operator === 'in') {
    const key = stringOf(left)
    if (key === undefined) escape(second)
    else test(member(second, key))
  } else if (arithmetic.has(operator)) for (const value of [first, second]) need(value, scene.guard)
  else [first, second].forEach(test)
  return unknown
}

function evaluateObject({ properties }: ObjectExpression, scene: ScriptScene): Value {
  const entries = new Map<string, Value>()
  const spread: Value[] = []
  for (const part of properties) {
    const key = keyName(part)
    if (part.type === 'SpreadElement') spread.unshift(evaluate(part.argument, scene))
    else if (key !== undefined && part.kind === 'init') entries.set(key, evaluate(part.value, scene))
    else spread.push(...[part.key, part.value].map((child) => escape(evaluate(child, scene))))
  }
  const own: Value = { type: 'fields', entries, hides: true }
  return spread.length ? stackOf([...spread, own, unknown]) : own
}

export function evaluate(node: AnyNode, scene: ScriptScene): Value {
  const role = scene.script.roles.get(node)
  if (role) return evaluateRole(node, role, scene)
  switch (node.type) {
    case 'Identifier': {
      const binding = scene.script.scopes.bindings.get(node)
      return binding ? readVariable(binding, scene) : unknown
    }
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return evaluate(node.expression, scene)
    case 'AwaitExpression':
      return evaluate(node.argument, scene)
    case 'MemberExpression':
      return evaluateMember(node, scene)
    case 'CallExpression':
      return evaluateCall(node, scene)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return defineFunction(node, scene)
    case 'LogicalExpression':
      return evaluateLogical(node, scene)
    case 'BinaryExpression':
      return evaluateBinary(node, scene)
    case 'ConditionalExpression': {
      const guard = evaluateTest(node.test, scene)
      return either(evaluate(node.consequent, { ...scene, guard }), evaluate(node.alternate, unsure(scene)))
    }
    case 'UnaryExpression':
      return (test(evaluate(node.argument, scene)), unknown)
    case 'TemplateLiteral':
      for (const part of node.expressions) need(evaluate(part, scene), scene.guard)
      return unknown
    case 'ObjectExpression':
      return evaluateObject(node, scene)
    case 'ArrayExpression': {
      const [only, other] = node.elements
      if (only?.type !== 'SpreadElement' || other !== undefined) break
      const list = evaluate(only.argument, scene)
      need(list, scene.guard, 'solid')
      return { type: 'items', item: itemOf(list, 'iterated') }
    }
    case 'AssignmentExpression': {
      const value = evaluate(node.right, /^[|&?]{2}/.test(node.operator) ? unsure(scene) : scene)
      return (bind(node.left, escape(value), scene), unknown)
    }
    case 'StaticBlock':
      return (node.body.forEach((part) => execute(part, unsure(scene))), unknown)
  }
  for (const part of childrenOf(node)) escape(evaluate(part, scene))
  return unknown
}
