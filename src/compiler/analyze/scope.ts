import type { AnyNode, Identifier } from 'acorn'
import type { Program } from './program.ts'
import { closest, isFunction, isWritten } from './tree.ts'
import { words } from './words.ts'

/** `implicit`: assigned but never declared. It becomes a local, since rendering never changes the data. */
type Kind = 'var' | 'lexical' | 'implicit'

export interface Binding {
  name: string
  kind: Kind
  scope: AnyNode
  /** From here on it can be read. */
  ready: number
  declaration?: Identifier
  /** What it is declared to be, unless it is a parameter or part of a pattern. */
  initial?: AnyNode
  uses: Identifier[]
  /** The assignments, updates, loops and further declarations that set it. */
  writes: AnyNode[]
  /**
   * The originals run templates inside `with (data)`, where `var title = title || 'Home'` reads the data. So a variable
   * that may be read before the template sets it starts as the key of its name.
   */
  startsAsData: boolean
}

export interface Scopes {
  byNode: Map<AnyNode, Map<string, Binding>>
  bindings: Map<AnyNode, Binding>
  /** The template's own `var`s, and the names that it assigns without declaring them. */
  outermost: Binding[]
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

const blockTypes = words('BlockStatement StaticBlock SwitchStatement ForStatement ForInStatement ForOfStatement')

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

function initialOf(program: Program, declaration: Identifier): AnyNode | undefined {
  const holder = program.parents.get(declaration)
  if (!holder || !declares(holder, declaration)) return undefined
  return holder.type === 'VariableDeclarator' ? (holder.init ?? undefined) : holder
}

const declares = (node: AnyNode, id: Identifier): boolean => 'id' in node && node.id === id

/** Only a `var` that is set where it is declared, and used nowhere but in the rest of that block, is sure not to be. */
function mayBeReadUnset(program: Program, { declaration, uses }: Binding): boolean {
  const declarator = declaration && closest(program, declaration, ({ type }) => type === 'VariableDeclarator')
  if (declarator?.type !== 'VariableDeclarator') return true
  const holder = closest(program, declarator, ({ type }) => type !== 'VariableDeclaration')
  const isSet = declarator.init || holder?.type === 'ForInStatement' || holder?.type === 'ForOfStatement'
  if (!isSet || !holder || !isBlock(holder)) return true
  return uses.some((use) => use !== declaration && (use.start < declarator.end || use.end > holder.end))
}

/** `reserved` tells the free names that an assignment does not turn into locals. */
export function analyzeScopes(program: Program, reserved: (name: string) => boolean): Scopes {
  const [byNode, bindings] = [new Map<AnyNode, Map<string, Binding>>(), new Map<AnyNode, Binding>()]
  function declare(scope: AnyNode, name: string, kind: Kind, ready: number, declaration?: Identifier): void {
    const names = byNode.get(scope) ?? new Map<string, Binding>()
    byNode.set(scope, names)
    if (names.has(name)) return
    const initial = declaration && initialOf(program, declaration)
    names.set(name, { name, kind, scope, ready, declaration, initial, uses: [], writes: [], startsAsData: false })
  }
  const declareAll = (scope = program.root, pattern?: AnyNode | null, ready = 0, kind: Kind = 'lexical'): void =>
    namesIn(pattern).forEach((id) => declare(scope, id.name, kind, ready, id))

  for (const node of program.nodes) {
    if (node.type === 'VariableDeclaration') {
      const isVar = node.kind === 'var'
      declareAll(closest(program, node, isVar ? isFunction : isBlock), node, node.end, isVar ? 'var' : 'lexical')
    } else if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') {
      declareAll(closest(program, node, isBlock), node.id, node.type === 'ClassDeclaration' ? node.end : 0)
    } else if (node.type === 'CatchClause') declareAll(node, node.param)
    if (isFunction(node)) for (const param of node.params) declareAll(node, param)
    if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') declareAll(node, node.id)
    if (node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration') {
      declare(node, 'arguments', 'lexical', Infinity)
    }
  }

  function resolve(id: Identifier): boolean {
    const scope = closest(program, id, (node) => byNode.get(node)?.has(id.name) ?? false)
    const [binding, parent] = [scope && byNode.get(scope)?.get(id.name), program.parents.get(id)]
    if (!binding || !parent) return false
    bindings.set(id, binding)
    binding.uses.push(id)
    if (id !== binding.declaration && (declares(parent, id) || isWritten(program, id))) binding.writes.push(parent)
    return true
  }
  const unbound = program.nodes
    .filter((node) => node.type === 'Identifier')
    .filter((id) => isVariable(id, program.parents.get(id)) && !resolve(id))
  for (const id of unbound) {
    if (isWritten(program, id) && !reserved(id.name)) declare(program.root, id.name, 'implicit', 0)
  }
  const free = unbound.filter((id) => !resolve(id))
  const outermost = [...(byNode.get(program.root)?.values() ?? [])]
  for (const binding of outermost) binding.startsAsData = mayBeReadUnset(program, binding)
  return { byNode, bindings, outermost, free }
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
