import type { AnyNode, CallExpression } from 'acorn'
import type { Program } from './program.ts'
import type { Roles } from './roles.ts'
import { namesIn, type Binding, type Scopes } from './scope.ts'
import { asMethodCall, closest, isFunction, propertyOf, unwrap, type FunctionNode } from './tree.ts'

/** A place that holds values. An array or object stands for its items too, and a function for what it returns. */
export type Place = AnyNode | Binding

export interface Edge {
  from: Place
  to: Place
  /** False where the value goes through code that may do anything with it. */
  followed: boolean
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '))

/** String methods that give the same result before and after escaping. */
export const reshaping = words('trim trimStart trimEnd repeat')

const keepItems = words(
  'at concat filter find findLast flat get join pop reverse shift slice sort splice toReversed toSorted values',
)
const storeArguments = words('add fill push set splice unshift')
const visitItems = words('every filter find findIndex findLast flatMap forEach map some')
const collect = words('Array.from Array.of Object.entries Object.values Promise.all Promise.resolve')
const search = words(
  'endsWith includes indexOf lastIndexOf match matchAll replace replaceAll search split startsWith test',
)

/** Where values may go in a program, one step at a time. */
export function findEdges(program: Program, scopes: Scopes, roles: Roles): Edge[] {
  const edges: Edge[] = []
  const flow = (from: Place | null | undefined, to: Place | undefined, followed = true): void => {
    if (from && to) edges.push({ from, to, followed })
  }
  const rootOf = (node: AnyNode): AnyNode => (node.type === 'MemberExpression' ? rootOf(node.object) : node)
  const store = (from: Place | null | undefined, target: AnyNode | null | undefined): void => {
    for (const id of namesIn(target && rootOf(target))) flow(from, scopes.bindings.get(id))
  }
  const functionAt = (node: AnyNode | undefined): FunctionNode | undefined => {
    const inner = node && unwrap(node)
    const declaration = inner && scopes.bindings.get(inner)?.declaration
    const holder = declaration && program.parents.get(declaration)
    const value = holder?.type === 'VariableDeclarator' ? holder.init : (holder ?? inner)
    return value && isFunction(value) ? value : undefined
  }

  function addCall(node: CallExpression): void {
    const args = node.arguments
    const role = roles.get(node.callee)
    if (role?.type === 'helper' && role.name === 'raw') return
    const { receiver, method = '' } = asMethodCall(node) ?? {}
    const callback = functionAt(args[0])
    if (receiver && roles.get(receiver)?.type === 'global' && receiver.type === 'Identifier') {
      for (const arg of args) flow(arg, node, collect.has(`${receiver.name}.${method}`))
    } else if (method === 'reduce' || method === 'reduceRight') {
      for (const arg of args) flow(arg, node)
      store(node, callback?.params[0])
      store(receiver, callback?.params[1])
      flow(args.length < 2 ? receiver : undefined, node)
    } else if (keepItems.has(method) || storeArguments.has(method) || visitItems.has(method) || reshaping.has(method)) {
      if (keepItems.has(method) || reshaping.has(method)) flow(receiver, node)
      if (visitItems.has(method)) store(receiver, callback?.params[0])
      if (['map', 'flatMap', 'concat', 'join', 'fill'].includes(method)) for (const arg of args) flow(arg, node)
      if (storeArguments.has(method)) for (const arg of args) store(arg, receiver)
    } else {
      const local = functionAt(node.callee)
      // A method of a string that holds markup gives plain text; one of a local object may be a local function.
      flow(node.callee, node, !(method in String.prototype))
      args.forEach((arg, index) => {
        if (local) store(arg, local.params[index] ?? local.params.find(({ type }) => type === 'RestElement'))
        else if (index || !search.has(method)) flow(arg, node, false)
      })
    }
  }

  for (const node of program.nodes) {
    switch (node.type) {
      case 'Identifier':
        flow(scopes.bindings.get(node), node)
        break
      case 'ParenthesizedExpression':
      case 'ChainExpression':
        flow(node.expression, node)
        break
      case 'AwaitExpression':
      case 'SpreadElement':
        flow(node.argument, node)
        break
      case 'SequenceExpression':
        flow(node.expressions.at(-1), node)
        break
      case 'ConditionalExpression':
        flow(node.consequent, node)
        flow(node.alternate, node)
        break
      case 'LogicalExpression':
      case 'BinaryExpression':
        if (node.type === 'BinaryExpression' && node.operator !== '+') break
        if (node.operator !== '&&') flow(node.left, node)
        flow(node.right, node)
        break
      case 'TemplateLiteral':
        for (const part of node.expressions) flow(part, node)
        break
      case 'TaggedTemplateExpression':
        flow(node.quasi, node, false)
        break
      case 'ArrayExpression':
        for (const item of node.elements) flow(item, node)
        break
      case 'ObjectExpression':
        for (const entry of node.properties) flow(entry.type === 'Property' ? entry.value : entry, node)
        break
      case 'MemberExpression':
        if (propertyOf(node) !== 'length') flow(node.object, node)
        break
      case 'VariableDeclarator':
        store(node.init, node.id)
        break
      case 'AssignmentPattern':
      case 'ForOfStatement':
        store(node.right, node.left)
        break
      case 'AssignmentExpression':
        if (!['=', '+=', '||=', '&&=', '??='].includes(node.operator)) break
        if (node.operator !== '=') flow(node.left, node)
        flow(node.right, node)
        store(node, node.left)
        break
      case 'FunctionDeclaration':
        store(node, node.id)
        break
      case 'ArrowFunctionExpression':
        if (node.expression) flow(node.body, node)
        break
      case 'ReturnStatement':
        flow(node.argument, closest(program, node, isFunction))
        break
      case 'CallExpression':
        if (node.callee.type !== 'Literal') addCall(node)
        break
    }
  }
  return edges
}
