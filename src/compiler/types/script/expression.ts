import type { AnyNode, BinaryExpression, LogicalExpression, MemberExpression, ObjectExpression } from 'acorn'
import type { Role } from '../../analyze/roles.ts'
import { childrenOf, hasOptionalLink, keyOf, propertyOf, stringOf, unwrap } from '../../analyze/tree.ts'
import { markDefaulted, markOptional, markRequired, narrow, type Condition } from '../certainty.ts'
import { conditionally } from '../scene.ts'
import { either, fieldsOf, itemOf, markOpaque, member, stackOf, unknown, withoutPath, type Value } from '../value.ts'
import { defineFunction, evaluateCall } from './functions.ts'
import { execute } from './statement.ts'
import { bind, readVariable, type ScriptScene } from './variables.ts'

function evaluateRole(node: AnyNode, role: Role, scene: ScriptScene): Value {
  const [only, other] = scene.frames
  const data = only && !other ? only : stackOf(scene.frames)
  switch (role.type) {
    case 'data':
      return data
    case 'key':
      return member(data, role.name)
    case 'own':
      if (role.include) markOpaque(data)
      return role.name ? markDefaulted(member(data, role.name)) : unknown
    case 'key-or-global':
    case 'key-or-helper':
      return markDefaulted(member(data, role.name))
    case 'key-or-data':
      return stackOf([withoutPath(member(data, scene.script.rules.dataFallbackName ?? '')), data])
    case 'chain':
      for (const part of childrenOf(node)) markOpaque(evaluate(part, scene))
      return unknown
    default:
      return unknown
  }
}

/** The object of a member expression, and the condition of what follows it. */
export function readOwner(node: MemberExpression, scene: ScriptScene): [Value, Condition] {
  const { program } = scene.script
  const owner = evaluate(node.object, scene)
  if (!node.optional) markRequired(owner, scene.condition, 'mustBeNonNull')
  // A dialect that writes `?.` for its own paths says nothing by it of what the author expects.
  const isTest = node.optional && scene.analysis.unit.source.startsWith('?.', program.origin(node.object.end))
  if (isTest) return [owner, narrow(scene.condition, markOptional(owner))]
  return [owner, hasOptionalLink(node.object) ? 'sometimes' : scene.condition]
}

function evaluateMember(node: MemberExpression, scene: ScriptScene): Value {
  const [owner, condition] = readOwner(node, scene)
  const key = propertyOf(node)
  if (key !== undefined) return member(owner, key)
  evaluate(node.property, { ...scene, condition })
  return withoutPath(itemOf(owner, 'indexed'))
}

/** The condition of what runs when the expression is true. */
export function evaluateTest(expression: AnyNode, scene: ScriptScene): Condition {
  const node = unwrap(expression)
  if (node.type !== 'LogicalExpression' || node.operator !== '&&')
    return narrow(scene.condition, markOptional(evaluate(node, scene)))
  return evaluateTest(node.right, { ...scene, condition: evaluateTest(node.left, scene) })
}

function evaluateLogical({ operator, left, right }: LogicalExpression, scene: ScriptScene): Value {
  if (operator === '&&')
    return withoutPath(markOptional(evaluate(right, { ...scene, condition: evaluateTest(left, scene) })))
  const [first, second] = [markDefaulted(evaluate(left, scene)), evaluate(right, conditionally(scene))]
  return first.type === 'data' && second.type !== 'data' ? (markOpaque(second), first) : either(first, second)
}

const arithmetic = new Set(['+', '-', '*', '/', '%', '**'])

function evaluateBinary({ operator, left, right }: BinaryExpression, scene: ScriptScene): Value {
  const [first, second] = [evaluate(left, scene), evaluate(right, scene)]
  if (operator === 'in') {
    markRequired(second, scene.condition, 'mustBeNonNull')
    const key = stringOf(left)
    if (key === undefined) markOpaque(second)
    else markOptional(member(second, key))
  } else if (arithmetic.has(operator)) for (const value of [first, second]) markRequired(value, scene.condition)
  else [first, second].forEach(markOptional)
  return unknown
}

function evaluateObject({ properties }: ObjectExpression, scene: ScriptScene): Value {
  const entries = new Map<string, Value>()
  const spread: Value[] = []
  for (const part of properties) {
    const key = keyOf(part)
    if (part.type === 'SpreadElement') spread.unshift(evaluate(part.argument, scene))
    else if (key !== undefined && part.kind === 'init') entries.set(key, evaluate(part.value, scene))
    else spread.push(...[part.key, part.value].map((child) => markOpaque(evaluate(child, scene))))
  }
  return spread.length ? stackOf([...spread, fieldsOf(entries), unknown]) : fieldsOf(entries)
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
      const condition = evaluateTest(node.test, scene)
      return either(evaluate(node.consequent, { ...scene, condition }), evaluate(node.alternate, conditionally(scene)))
    }
    case 'UnaryExpression':
      return (markOptional(evaluate(node.argument, scene)), unknown)
    case 'TemplateLiteral':
      for (const part of node.expressions) markRequired(evaluate(part, scene), scene.condition)
      return unknown
    case 'ObjectExpression':
      return evaluateObject(node, scene)
    case 'ArrayExpression': {
      const [only, other] = node.elements
      if (only?.type !== 'SpreadElement' || other !== undefined) break
      return evaluate(only, scene)
    }
    case 'SpreadElement': {
      const list = evaluate(node.argument, scene)
      markRequired(list, scene.condition, 'mustBeNonNull')
      return { type: 'items', item: itemOf(list, 'iterated') }
    }
    case 'NewExpression':
    case 'TaggedTemplateExpression': {
      const [callee = unknown, ...rest] = childrenOf(node).map((part) => evaluate(part, scene))
      markRequired(callee, scene.condition, 'called')
      return ([callee, ...rest].forEach((value) => markOpaque(value)), unknown)
    }
    case 'AssignmentExpression': {
      const value = evaluate(node.right, /^[|&?]{2}/.test(node.operator) ? conditionally(scene) : scene)
      return (bind(node.left, markOpaque(value), scene), unknown)
    }
    case 'StaticBlock':
      return (node.body.forEach((part) => execute(part, conditionally(scene))), unknown)
  }
  for (const part of childrenOf(node)) markOpaque(evaluate(part, scene))
  return unknown
}
