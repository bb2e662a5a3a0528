import type { AnyNode, Class, MemberExpression, ObjectExpression } from 'acorn'
import { isFunction, keyOf, propertyOf, type FunctionNode } from '../tree.ts'
import { newCell, type Cell, type Thing } from './graph.ts'
import { conversions } from './heap.ts'
import type { Tracer } from './tracer.ts'

/** A key that the template shows, which for `#name` keeps its mark. */
function nameOf(key: AnyNode, computed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`
  if (key.type === 'Literal') return String(key.value)
  if (computed) return propertyOf(key) === 'toPrimitive' ? conversions[0] : undefined
  return key.type === 'Identifier' ? key.name : undefined
}

export const nameOfMember = (node: MemberExpression): string | undefined => nameOf(node.property, node.computed)

/** Puts a value where an assignment to `target` would, and its parts into those of a pattern. */
export function assign(tracer: Tracer, target: AnyNode | null | undefined, value: Cell): void {
  if (!target) return
  const { flow, passed, read, script } = tracer
  passed(target)
  switch (target.type) {
    case 'Identifier': {
      const binding = script.scopes.bindings.get(target)
      return binding ? void flow(value, tracer.variable(binding)) : tracer.giveAway(value)
    }
    case 'MemberExpression':
      if (target.computed)
        tracer.watch(passed(target.object), ({ keys }) => tracer.flowText(tracer.cellOf(target.property), keys))
      return tracer.write(passed(target.object), nameOfMember(target), value)
    case 'ParenthesizedExpression':
      return assign(tracer, target.expression, value)
    case 'VariableDeclaration':
      return assign(tracer, target.declarations[0]?.id, value)
    case 'AssignmentPattern':
      return assign(tracer, target.left, flow(passed(target.right), flow(value)))
    case 'ObjectPattern':
      for (const part of target.properties) {
        if (part.type === 'Property') assign(tracer, part.value, read(value, nameOf(part.key, part.computed)))
        else {
          const rest = tracer.make('object')
          tracer.copyFields(value, rest)
          assign(tracer, part.argument, tracer.holding(rest))
        }
      }
      return
    case 'ArrayPattern':
      return assignItems(tracer, target.elements, value)
  }
}

/** The items of a list are told apart by their index. Those of any other collection are not. */
function assignItems(tracer: Tracer, targets: (AnyNode | null)[], value: Cell): void {
  const [lists, others] = [newCell(), tracer.flowText(value)]
  tracer.watch(value, (thing) => tracer.put(thing.kind === 'list' ? lists : others, thing))
  const items = tracer.itemsOf(others)
  for (const [index, target] of targets.entries()) {
    if (target?.type === 'RestElement') assign(tracer, target.argument, tracer.listOf(items, tracer.read(lists)))
    else assign(tracer, target, tracer.flow(items, tracer.read(lists, String(index))))
  }
}

export function traceFunction(tracer: Tracer, node: FunctionNode, cell: Cell): void {
  const { holding, put, make, script } = tracer
  const callable = tracer.callableOf(node)
  const thing = Object.assign(make('function'), { callable })
  put(cell, thing)
  assignItems(tracer, node.params, holding(callable.parameters))
  if (node.body.type !== 'BlockStatement') traceReturn(tracer, node, node.body)
  if (node.type === 'ArrowFunctionExpression') return
  put(tracer.field(thing, 'prototype'), make('object'))
  assign(tracer, node.id, cell)
  const all = script.scopes.byNode.get(node)?.get('arguments')
  if (all) put(tracer.variable(all), callable.parameters)
}

/** A `return` or a `yield` of `owner`. */
export function traceReturn(tracer: Tracer, owner: FunctionNode, value: AnyNode, isSpread = false): void {
  const { result, returns } = tracer.callableOf(owner)
  const cell = isSpread ? tracer.itemsOf(tracer.passed(value)) : tracer.passed(value)
  returns.push(cell)
  tracer.flow(owner.generator ? tracer.close(tracer.listOf(cell)) : cell, result)
}

function define(tracer: Tracer, owner: Thing, member: AnyNode, self: Cell): void {
  if (!('key' in member && 'computed' in member) || !member.value) return
  const { flow, field, passed } = tracer
  const stored = field(owner, nameOf(member.key, member.computed))
  const kind = 'kind' in member ? member.kind : 'init'
  const callable = isFunction(member.value) ? tracer.callableOf(member.value) : undefined
  tracer.flowText(tracer.cellOf(member.key), owner.keys)
  if (callable) flow(self, callable.receiver)
  if (callable && kind === 'get') flow(callable.result, stored)
  else if (callable && kind === 'set') flow(stored, callable.parameters.anyField)
  else if (kind !== 'constructor') flow(passed(member.value), stored)
  // Whoever has the object can run its getters.
  if (kind === 'get') flow(passed(member.value), field(owner, '#getters'))
}

export function traceObject(tracer: Tracer, node: ObjectExpression, cell: Cell): void {
  const object = tracer.make('object')
  tracer.put(cell, object)
  for (const member of node.properties) {
    if (member.type === 'SpreadElement') tracer.copyFields(tracer.passed(member.argument), object)
    else if (keyOf(member) === '__proto__') tracer.flow(tracer.passed(member.value), cell)
    else define(tracer, object, member, cell)
  }
}

/** A class stands for the one that it extends too, and so does each instance. */
export function traceClass(tracer: Tracer, node: Class & AnyNode, cell: Cell): void {
  const { put, flow, field, make } = tracer
  const { body } = node.body
  const constructor = body.find((member) => member.type === 'MethodDefinition' && member.kind === 'constructor')
  const [thing, instance] = [make('function'), make('object')]
  thing.callable = tracer.callableOf(constructor?.type === 'MethodDefinition' ? constructor.value : node)
  put(field(thing, 'prototype'), instance)
  put(cell, thing)
  if (node.superClass) flow(tracer.passed(node.superClass), cell)
  const instances = tracer.read(cell, 'prototype')
  // The `this` of its fields and static blocks.
  flow(instances, flow(cell, tracer.callableOf(node.body).receiver))
  for (const member of body) {
    const isStatic = 'static' in member && member.static
    define(tracer, isStatic ? thing : instance, member, isStatic ? cell : instances)
  }
  assign(tracer, node.id, cell)
}
