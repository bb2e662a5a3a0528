import type { AnyNode } from 'acorn'
import { addCall } from './calls.ts'
import { anyKey, type Edge, type Graph, type Place } from './graph.ts'
import type { IsString } from './strings.ts'
import { closest, isFunction, isWritten, keyOf, ownsThis, propertyOf } from './tree.ts'
import type { Resolved } from './values.ts'

/** The key of the data that `name` or `data.name` stands for. */
function dataKeyOf({ roles }: Resolved, node: AnyNode): string | undefined {
  const role = roles.get(node)
  if (role?.type === 'key') return role.name
  const owner = node.type === 'MemberExpression' ? roles.get(node.object)?.type : undefined
  return owner === 'data' || owner === 'key-or-data' ? propertyOf(node) : undefined
}

/** Where values may go in a program, one step at a time. */
export function findEdges(script: Resolved, isString: IsString): Edge[] {
  const { program, scopes, roles } = script
  const edges: Edge[] = []
  const flow: Graph['flow'] = (from, to, step) => {
    if (from && to) edges.push({ from, to, followed: true, ...step })
  }
  const dataKeys = new Map<string, AnyNode>()
  const holderOf = (node: AnyNode): Place | undefined => {
    const key = dataKeyOf(script, node)
    if (key !== undefined) return dataKeys.get(key) ?? dataKeys.set(key, { ...node }).get(key)
    if (node.type !== 'ThisExpression') return scopes.bindings.get(node)
    const owner = roles.has(node) ? undefined : closest(program, node, ownsThis)
    return owner && closest(program, owner, ({ type }) => /^(?:Class(?!Body)|ObjectExpression)/.test(type))
  }

  // A part of a pattern, or of a target, is the place of what it receives.
  const store: Graph['store'] = (from, target, step) => {
    if (!from || !target) return
    // The caller's own objects get plain strings.
    const isForeign = dataKeyOf(script, target) !== undefined && !isWritten(program, target)
    const holder = holderOf(target)
    if (holder) return flow(from, holder, isForeign ? { followed: false } : step)
    if (target.type === 'MemberExpression') {
      const received = { ...target }
      const followed = step?.followed !== false && !roles.has(rootOf(target))
      flow(from, received, { ...step, followed })
      store(received, target.object, { put: propertyOf(target) ?? anyKey })
    } else if (target.type === 'ObjectPattern') {
      flow(from, target, step)
      for (const entry of target.properties) {
        if (entry.type === 'Property') store(target, entry.value, { take: keyOf(entry) ?? anyKey })
        else store(target, entry.argument)
      }
    } else if (target.type === 'ArrayPattern') for (const item of target.elements) store(from, item, step)
    else if (target.type === 'AssignmentPattern') store(from, target.left, step)
    else if (target.type === 'RestElement') store(from, target.argument, step)
    else if (target.type === 'VariableDeclaration') store(from, target.declarations[0]?.id, step)
    else if (target.type === 'ParenthesizedExpression') store(from, target.expression, step)
    // `(groups[key] ??= []).push(item)`
    else if (target.type === 'AssignmentExpression') store(from, target.left, step)
    // `groups.get(key).push(item)`
    else if (target.type === 'CallExpression' && target.callee.type === 'MemberExpression')
      store(from, target.callee.object, step)
  }

  for (const node of program.nodes) {
    switch (node.type) {
      case 'Identifier':
      case 'ThisExpression':
        flow(holderOf(node), node)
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
      case 'TaggedTemplateExpression': {
        const role = roles.get(node.tag)
        if (role?.type !== 'helper' || role.helper.type !== 'Import') flow(node.quasi, node, { followed: false })
        flow(node.tag, node)
        break
      }
      case 'ArrayExpression':
        for (const item of node.elements) flow(item, node)
        break
      case 'ObjectExpression':
        for (const entry of node.properties) {
          if (entry.type === 'Property') flow(entry.value, node, { put: keyOf(entry) ?? anyKey })
          else flow(entry, node)
        }
        break
      case 'MethodDefinition':
      case 'PropertyDefinition':
        flow(node.value, program.parents.get(program.parents.get(node) ?? node), { put: keyOf(node) ?? anyKey })
        break
      case 'MemberExpression':
        flow(holderOf(node), node)
        if (propertyOf(node) !== 'length') flow(node.object, node, { take: propertyOf(node) ?? anyKey })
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
      case 'FunctionExpression':
      case 'ClassDeclaration':
        store(node, node.id)
        break
      case 'ArrowFunctionExpression':
        if (node.expression) flow(node.body, node)
        break
      case 'ReturnStatement':
      case 'YieldExpression':
        flow(node.argument, closest(program, node, isFunction))
        break
      case 'CallExpression':
      case 'NewExpression':
        if (node.callee.type !== 'Literal') addCall(script, isString, { flow, store }, node)
        break
    }
  }
  return edges
}

const rootOf = (node: AnyNode): AnyNode => (node.type === 'MemberExpression' ? rootOf(node.object) : node)
