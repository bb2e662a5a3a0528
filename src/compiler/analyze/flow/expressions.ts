import type { AnyNode, AssignmentExpression } from 'acorn'
import { guardOfCall } from '../guards.ts'
import type { Role } from '../roles.ts'
import { callOf, closest, functionAround } from '../tree.ts'
import { keysOf, traceCall } from './calls.ts'
import { newCell, type Cell } from './graph.ts'
import { assign, nameOfMember, traceClass, traceFunction, traceObject, traceReturn } from './objects.ts'
import type { Tracer } from './tracer.ts'

/** `left + right`. It may be a string if a side is one, or if both are from outside, where one may be `raw`. */
function traceSum(tracer: Tracer, sides: [Cell, Cell], sum: Cell): void {
  sum.makesString = true
  for (const side of sides) {
    tracer.flowText(tracer.textOf(side), sum)
    tracer.watch(side, (thing) => {
      if (thing !== tracer.outside || sides.every(({ things }) => things.size)) tracer.makeString(sum)
    })
  }
}

function traceAssignment(tracer: Tracer, { operator, left, right }: AssignmentExpression, cell: Cell): void {
  const { passed, flow } = tracer
  if (operator === '+=') traceSum(tracer, [passed(left), passed(right)], cell)
  else if (/^(?:\|\||&&|\?\?)?=$/.test(operator))
    flow(passed(right), operator === '=' ? cell : flow(passed(left), cell))
  assign(tracer, left, operator === '+=' ? cell : passed(right))
}

function traceRole(tracer: Tracer, node: AnyNode, role: Role, cell: Cell): void {
  const { flow, put, data } = tracer
  if (role.type === 'key') flow(tracer.read(data, role.name), cell)
  else if (role.type === 'key-or-global' || role.type === 'own')
    put(role.name ? flow(tracer.read(data, role.name), cell) : cell, tracer.outside)
  else if (role.type === 'data' || role.type === 'key-or-data') flow(data, cell)
  else if (role.type === 'chain' && node.type === 'CallExpression') {
    const receiver = node.callee.type === 'MemberExpression' ? [node.callee.object] : []
    const parts = [...node.arguments, ...receiver].map(tracer.cellOf)
    parts.forEach(tracer.giveAway)
    if (guardOfCall(tracer.script, node)) tracer.makeString(cell)
    else flow(tracer.handOver(parts), cell)
  } else if (role.type === 'print' && tracer.script.rules.print === 'escaped') {
    const callable = tracer.callableOf(node)
    tracer.flowText(tracer.textOf(callable.parameters.allFields), tracer.printed)
    put(cell, Object.assign(tracer.make('function'), { callable }))
  } else if (node.type !== 'Identifier' || !/^(?:undefined|NaN|Infinity|Boolean|Number)$/.test(node.name))
    put(cell, tracer.outside)
}

/** Adds the edges that one node of the program stands for. The operands that it does not mention are observed. */
export function traceNode(tracer: Tracer, node: AnyNode): void {
  const { script, flow, flowText, passed, cellOf } = tracer
  const { program, roles, scopes } = script
  const role = roles.get(node)
  if (role) return traceRole(tracer, node, role, cellOf(node))
  const passOn = (...parts: (AnyNode | undefined)[]): void => {
    for (const part of parts) if (part) flow(passed(part), cellOf(node))
  }
  switch (node.type) {
    case 'Identifier': {
      const binding = scopes.bindings.get(node)
      return void (binding && flow(tracer.variable(binding), cellOf(node)))
    }
    case 'ThisExpression':
      return void flow(tracer.thisAt(node), cellOf(node))
    case 'Super': {
      const owner = closest(program, node, ({ type }) => type === 'ClassBody')
      const parent = owner && program.parents.get(owner)
      if (parent && 'superClass' in parent && parent.superClass) flow(cellOf(parent.superClass), cellOf(node))
      return void flow(tracer.thisAt(node), cellOf(node))
    }
    case 'Literal':
      if ('regex' in node) tracer.put(cellOf(node), tracer.outside)
      return void (typeof node.value === 'string' && tracer.makeString(cellOf(node)))
    case 'TemplateLiteral':
      tracer.makeString(cellOf(node))
      if (program.parents.get(node)?.type === 'TaggedTemplateExpression') return
      for (const part of node.expressions) flowText(tracer.textOf(passed(part)), cellOf(node))
      return
    case 'BinaryExpression':
      return void (node.operator === '+' && traceSum(tracer, [passed(node.left), passed(node.right)], cellOf(node)))
    case 'AssignmentExpression':
      return traceAssignment(tracer, node, cellOf(node))
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return passOn(node.expression)
    case 'AwaitExpression':
      return passOn(node.argument)
    case 'SequenceExpression':
      return passOn(node.expressions.at(-1))
    case 'ConditionalExpression':
      passed(node.test)
      return passOn(node.consequent, node.alternate)
    case 'LogicalExpression':
      passed(node.left)
      return passOn(node.operator === '&&' ? undefined : node.left, node.right)
    case 'IfStatement':
      return void passed(node.test)
    case 'ExpressionStatement':
      return void passed(node.expression)
    case 'UpdateExpression':
    case 'UnaryExpression':
      return void (node.operator === 'typeof' || passed(node.argument))
    case 'MemberExpression': {
      const key = nameOfMember(node)
      const owner = key === 'constructor' ? cellOf(node.object) : passed(node.object)
      return void (callOf(program, node) ?? flow(tracer.read(owner, key), cellOf(node)))
    }
    case 'ArrayExpression': {
      const list = tracer.make('list')
      const hasSpread = node.elements.some((item) => item?.type === 'SpreadElement')
      for (const [index, item] of node.elements.entries()) {
        const value = item?.type === 'SpreadElement' ? tracer.itemsOf(passed(item.argument)) : item && passed(item)
        if (value) flow(value, tracer.field(list, hasSpread || index > 8 ? undefined : String(index)))
      }
      return void tracer.put(cellOf(node), list)
    }
    case 'ObjectExpression':
      return traceObject(tracer, node, cellOf(node))
    case 'ClassDeclaration':
    case 'ClassExpression':
      return traceClass(tracer, node, cellOf(node))
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return void (program.renderers.has(node) || traceFunction(tracer, node, cellOf(node)))
    case 'ReturnStatement':
    case 'YieldExpression': {
      const owner = functionAround(program, node)
      if (node.type === 'YieldExpression') tracer.put(cellOf(node), tracer.outside)
      if (node.argument && owner) traceReturn(tracer, owner, node.argument, 'delegate' in node && node.delegate)
      return
    }
    case 'VariableDeclarator':
      return assign(tracer, node.id, node.init ? passed(node.init) : newCell())
    case 'ForOfStatement':
      return assign(tracer, node.left, tracer.itemsOf(passed(node.right)))
    case 'ForInStatement':
      return assign(tracer, node.left, keysOf(tracer, cellOf(node.right)))
    case 'ThrowStatement':
      return tracer.giveAway(cellOf(node.argument))
    case 'CatchClause':
      return assign(tracer, node.param, flowText(tracer.retained, flow(tracer.givenAway)))
    case 'CallExpression':
      // A call of `0` is a hole.
      if (node.callee.type === 'Literal' || script.includes.has(node)) return
      return traceCall(tracer, node, cellOf(node))
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return traceCall(tracer, node, cellOf(node))
  }
}
