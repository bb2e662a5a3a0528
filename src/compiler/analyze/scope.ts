import type { AnyNode, Identifier } from 'acorn'
import type { Program } from './program.ts'
import { closest, isFunction, isWritten } from './tree.ts'

export interface Binding {
  name: string
  /** `implicit`: assigned but never declared. It becomes a local, since rendering never changes the data. */
  kind: 'var' | 'lexical' | 'implicit'
  scope: AnyNode
  /** From here on it can be read. */
  ready: number
  declaration?: Identifier
  uses: Identifier[]
}

export interface Scopes {
  byNode: Map<AnyNode, Map<string, Binding>>
  bindings: Map<AnyNode, Binding>
  /** Identifiers that no declaration covers. */
  free: Identifier[]
}

export function namesIn(pattern: AnyNode | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn)
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn)
    case 'Property':
      return namesIn(pattern.value)
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'VariableDeclaration':
      return pattern.declarations.flatMap(({ id }) => namesIn(id))
    default:
      return []
  }
}

const blockTypes = new Set([
  'BlockStatement',
  'StaticBlock',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
])

const isBlock = (node: AnyNode): boolean => blockTypes.has(node.type)

function isVariable(node: Identifier, parent: AnyNode | undefined): boolean {
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.computed || parent.property !== node
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return parent.computed || parent.key !== node
    case 'LabeledStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'MetaProperty':
      return false
    default:
      return true
  }
}

/** `reserved` tells the free names that an assignment does not turn into locals. */
export function analyzeScopes(program: Program, reserved: (name: string) => boolean): Scopes {
  const scopes: Scopes = { byNode: new Map(), bindings: new Map(), free: [] }
  const declare = (
    scope: AnyNode,
    name: string,
    kind: Binding['kind'],
    ready: number,
    declaration?: Identifier,
  ): void => {
    const names = scopes.byNode.get(scope) ?? new Map<string, Binding>()
    scopes.byNode.set(scope, names)
    if (!names.has(name)) names.set(name, { name, kind, scope, ready, declaration, uses: [] })
  }
  const declareAll = (
    scope: AnyNode | undefined,
    pattern: AnyNode | null | undefined,
    kind: Binding['kind'],
    ready: number,
  ): void => {
    for (const id of namesIn(pattern)) declare(scope ?? program.root, id.name, kind, ready, id)
  }

  for (const node of program.nodes) {
    if (node.type === 'VariableDeclaration') {
      const isVar = node.kind === 'var'
      declareAll(closest(program, node, isVar ? isFunction : isBlock), node, isVar ? 'var' : 'lexical', node.end)
    } else if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
      declareAll(closest(program, node, isBlock), node.id, 'lexical', node.type === 'ClassDeclaration' ? node.end : 0)
    } else if (node.type === 'CatchClause') declareAll(node, node.param, 'lexical', 0)
    if (isFunction(node)) for (const param of node.params) declareAll(node, param, 'lexical', 0)
    if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') declareAll(node, node.id, 'lexical', 0)
    if (node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration') {
      declare(node, 'arguments', 'lexical', Infinity)
    }
  }

  const resolve = (id: Identifier): boolean => {
    const scope = closest(program, id, (node) => scopes.byNode.get(node)?.has(id.name) ?? false)
    const binding = scope && scopes.byNode.get(scope)?.get(id.name)
    if (binding) scopes.bindings.set(id, binding)
    return binding ? binding.uses.push(id) > 0 : false
  }
  const unbound = program.nodes
    .filter((node) => node.type === 'Identifier')
    .filter((id) => isVariable(id, program.parents.get(id)) && !resolve(id))
  for (const id of unbound) {
    if (isWritten(program, id) && !reserved(id.name)) declare(program.root, id.name, 'implicit', 0)
  }
  scopes.free = unbound.filter((id) => !resolve(id))
  return scopes
}

/** The locals that can be read at a node, the innermost of each name. */
export function localsAt(program: Program, scopes: Scopes, node: AnyNode): Binding[] {
  const seen = new Map<string, Binding>()
  for (let scope = program.parents.get(node); scope; scope = program.parents.get(scope)) {
    for (const [name, binding] of scopes.byNode.get(scope) ?? []) if (!seen.has(name)) seen.set(name, binding)
  }
  // A `const` in one case of a `switch` is in scope in the later ones, but reading it there throws.
  const isSkipped = ({ scope, declaration }: Binding): boolean =>
    scope.type === 'SwitchStatement' &&
    ((declaration && closest(program, declaration, ({ type }) => type === 'SwitchCase'))?.end ?? 0) <= node.start
  return [...seen.values()].filter((binding) => binding.ready <= node.start && !isSkipped(binding))
}

/**
 * The originals run templates inside `with (data)`, where `var title = title || 'Home'` reads the data. These are the
 * variables that may be read before the template sets them, and so must start as the key of their name.
 */
export function startsAsData(program: Program, binding: Binding): boolean {
  if (binding.scope !== program.root || binding.kind === 'lexical') return false
  const declarator =
    binding.declaration && closest(program, binding.declaration, ({ type }) => type === 'VariableDeclarator')
  if (declarator?.type !== 'VariableDeclarator') return true
  const declaration = program.parents.get(declarator)
  const holder = declaration && program.parents.get(declaration)
  const isSet = declarator.init || holder?.type === 'ForInStatement' || holder?.type === 'ForOfStatement'
  if (!isSet || !holder || !isBlock(holder)) return true
  return binding.uses.some((use) => use !== binding.declaration && (use.start < declarator.end || use.end > holder.end))
}
