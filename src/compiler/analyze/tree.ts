import type { AnyNode, CallExpression, MemberExpression } from 'acorn'

export type FunctionNode = Extract<AnyNode, { params: unknown }>

export interface Tree {
  /** Parents before their children, in source order. */
  nodes: AnyNode[]
  parents: Map<AnyNode, AnyNode>
}

const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && value !== null && 'start' in value

export function childrenOf(node: AnyNode): AnyNode[] {
  if (node.type === 'Identifier' || node.type === 'Literal') return []
  const children: AnyNode[] = []
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value)
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item)
  }
  return children.length > 1 ? children.sort((a, b) => a.start - b.start) : children
}

export function indexTree(root: AnyNode, maxDepth: number, onTooDeep: (node: AnyNode) => never): Tree {
  const tree: Tree = { nodes: [], parents: new Map() }
  const visit = (node: AnyNode, depth: number): void => {
    if (depth > maxDepth) onTooDeep(node)
    tree.nodes.push(node)
    for (const child of childrenOf(node)) {
      tree.parents.set(child, node)
      visit(child, depth + 1)
    }
  }
  visit(root, 0)
  return tree
}

export function closest(tree: Tree, node: AnyNode, test: (node: AnyNode) => boolean): AnyNode | undefined {
  let parent = tree.parents.get(node)
  while (parent && !test(parent)) parent = tree.parents.get(parent)
  return parent
}

export function functionAround(tree: Tree, node: AnyNode): FunctionNode | undefined {
  const found = closest(tree, node, isFunction)
  return found && isFunction(found) ? found : undefined
}

export const someInside = (node: AnyNode, test: (node: AnyNode) => boolean): boolean =>
  test(node) || childrenOf(node).some((child) => someInside(child, test))

export const isFunction = (node: AnyNode): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration'

/** Whether `this` inside the node is another than around it. */
export const ownsThis = (node: AnyNode): boolean =>
  node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')

export const unwrap = (node: AnyNode): AnyNode =>
  node.type === 'ParenthesizedExpression' ? unwrap(node.expression) : node

export const stringOf = (node: AnyNode): string | undefined =>
  node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined

/** The `b` of `a.b` or `a['b']`. */
export function propertyOf(node: AnyNode): string | undefined {
  if (node.type !== 'MemberExpression') return undefined
  return node.computed ? stringOf(node.property) : node.property.type === 'Identifier' ? node.property.name : undefined
}

/** Neither `a.#b` nor `super.b`, so its object and its key are values that can be passed on. */
export const isPublicMember = (node: AnyNode): node is MemberExpression =>
  node.type === 'MemberExpression' && node.property.type !== 'PrivateIdentifier' && node.object.type !== 'Super'

/** The `a` of `a: 1` or `'a': 1`, in an object, a pattern or a class. */
export function keyOf(node: AnyNode): string | undefined {
  if (!('key' in node && 'computed' in node)) return undefined
  return !node.computed && node.key.type === 'Identifier' ? node.key.name : stringOf(node.key)
}

export interface MethodCall {
  call: CallExpression
  receiver: AnyNode
  method: string
}

export function asMethodCall(node: AnyNode): MethodCall | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const method = propertyOf(node.callee)
  return method === undefined ? undefined : { call: node, receiver: node.callee.object, method }
}

/** The call that `node` is the callee of. */
export function callOf(tree: Tree, node: AnyNode): CallExpression | undefined {
  const parent = tree.parents.get(node)
  return parent?.type === 'CallExpression' && parent.callee === node ? parent : undefined
}

/** Whether `node` is what an assignment, an update, a loop or `delete` changes. */
export function isWritten(tree: Tree, node: AnyNode): boolean {
  const parent = tree.parents.get(node)
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node
    case 'UpdateExpression':
      return true
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'AssignmentPattern':
      return parent.left === node && isWritten(tree, parent)
    case 'Property':
      return parent.value === node && isWritten(tree, parent)
    case 'ParenthesizedExpression':
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return isWritten(tree, parent)
    default:
      return false
  }
}

/** Whether a `?.` before the end of this chain may skip the rest of it. */
export function hasOptionalLink(node: AnyNode): boolean {
  if (node.type === 'CallExpression') return node.optional || hasOptionalLink(node.callee)
  return node.type === 'MemberExpression' && (node.optional || hasOptionalLink(node.object))
}
