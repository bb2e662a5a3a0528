import type { AnyNode, CallExpression } from 'acorn'
import type { Unit } from '../dialect.ts'
import type { Js } from '../ir/expressions.ts'
import type { Include, Node, Slot } from '../ir/nodes.ts'
import type { ScriptRules } from '../ir/template.ts'
import { patternsOfName } from '../link/name-patterns.ts'
import { findDataUse, type DataUse } from './data-use.ts'
import { buildProgram, rendererOf, spanIn, type Program } from './program.ts'
import type { Resolved } from './resolved.ts'
import { assignRoles, isGlobal, type Role } from './roles.ts'
import { analyzeScopes, localsAt, type Binding } from './scope.ts'
import { callOf, closest, isFunction } from './tree.ts'

/** What is known of a template's JavaScript before it is lowered. */
export interface Script extends Resolved {
  /** Calls of `include`, as nodes. */
  includes: Map<AnyNode, Include>
  /** Where each node stands in the program. */
  syntaxOf: Map<Node, AnyNode>
  /** The variables that each partial or block is given. */
  sharedLocals: Map<Include | Slot, Binding[]>
  /** The template's own functions that await. */
  awaiting: Set<AnyNode>
  /** Holes that may wait, write output or be caught throwing while they are evaluated, so the text before them must be out first. */
  disruptive: Set<AnyNode>
  /** It has a `try`, so what was printed before a value throws must stay printed. */
  catches: boolean
  /** The functions that hold a text, a tag or a `print()`. */
  printingFunctions: Set<AnyNode>
  dataUse: DataUse
}

/** Makes a part of the program an expression of the IR. */
export function adopt(program: Program, node: AnyNode): Js {
  const start = program.origin(node.start)
  const code = program.text.slice(node.start, node.end)
  const js: Js = { type: 'Js', start, end: start + code.length, origin: start, code }
  program.expressions.set(js, node)
  return js
}

export const callsOf = ({ program, roles }: Resolved, type: 'print' | 'include'): CallExpression[] =>
  [...roles].flatMap(([node, role]) => (role.type === type && callOf(program, node)) || [])

function findIncludes({ report }: Unit, script: Resolved): Script['includes'] {
  const { program, roles } = script
  const includes: Script['includes'] = new Map()
  for (const call of callsOf(script, 'include')) {
    const [name, ...extras] = call.arguments.map((arg) => adopt(program, arg))
    const span = spanIn(program, call)
    if (!name || call.arguments.some(({ type }) => type === 'SpreadElement'))
      return report.fail(span.start, 'invalid-javascript', 'include() needs a name', `Write it as include('partial').`)
    const role = roles.get(call.callee)
    includes.set(call, { type: 'Include', ...span, name, extras, locals: role?.type === 'include' && role.seesLocals })
  }
  for (const [node, role] of roles) if (role.type === 'own' && role.include) includes.set(node, role.include)
  return includes
}

const isAwait = (node: AnyNode): boolean =>
  node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)

const catches = ({ nodes }: Program): boolean => nodes.some(({ type }) => type === 'TryStatement')

function findPrintingFunctions(script: Resolved): Set<AnyNode> {
  const { program } = script
  const found = new Set([...program.holes.keys(), ...callsOf(script, 'print')])
  for (const node of found) found.add(closest(program, node, isFunction) ?? node)
  return new Set([...found].filter((node) => isFunction(node) && !program.renderers.has(node)))
}

function findDisruptive({ program, roles, rules }: Resolved, awaits: AnyNode[]): Set<AnyNode> {
  const holeAround = (node: AnyNode): AnyNode | undefined => {
    const found = closest(program, node, (parent) => program.holes.has(parent) || program.renderers.has(parent))
    return found && program.holes.has(found) ? found : undefined
  }
  const writes = (role: Role): boolean | undefined =>
    role.type === 'include' ? rules.include === 'prints' : role.type === 'own' ? role.prints : role.type === 'print'
  const writers = [...roles].flatMap(([node, role]) => (writes(role) ? [node] : []))
  // A function that writes output can be called from any expression, unless it is only a callback.
  const isKept = (node: AnyNode): boolean => {
    if (!isFunction(node) || program.renderers.has(node)) return false
    const call = program.parents.get(node)
    return call?.type !== 'CallExpression' || program.parents.get(call)?.type !== 'ExpressionStatement'
  }
  const anyCallWrites = [...program.holes.keys(), ...writers].some((node) => closest(program, node, isKept))
  const calls = anyCallWrites
    ? program.nodes.filter((node) => 'tag' in node || ('callee' in node && node.callee.type !== 'Literal'))
    : []
  const throwing = catches(program)
    ? [...program.holes].filter(([, { type }]) => type !== 'Text').map(([hole]) => hole)
    : []
  return new Set([...[...awaits, ...writers, ...calls].flatMap((node) => holeAround(node) ?? []), ...throwing])
}

/** Names assigned without a declaration always go along, as globals would. Another language is given all in view. */
function findSharedLocals({ host }: Unit, script: Resolved, syntaxOf: Script['syntaxOf']): Script['sharedLocals'] {
  const { program, scopes, rules } = script
  const implicit = scopes.outermost.filter(({ kind }) => kind === 'implicit')
  const isForeign = ({ name }: Include): boolean => {
    const [[fixed, gap] = [], other] = patternsOfName(name, program)
    return !!fixed && gap === undefined && !other && host.find(fixed)?.sharesStack === false
  }
  const shared: Script['sharedLocals'] = new Map()
  for (const [node, at] of syntaxOf) {
    if (node.type !== 'Include' && node.type !== 'Slot') continue
    const seesAll = node.type === 'Slot' ? rules.blocksSeeLocals : node.locals || isForeign(node)
    shared.set(node, seesAll ? localsAt(program, scopes, at) : implicit)
  }
  return shared
}

export function analyzeScript(unit: Unit, body: Node[], rules: ScriptRules): Script {
  const program = buildProgram(body, unit.report)
  const scopes = analyzeScopes(program, (name) => isGlobal(unit, name) || rules.dataNames.includes(name))
  const script: Resolved = { rules, program, scopes, roles: assignRoles(unit, program, rules, scopes.free) }
  const awaits = program.nodes.filter((node) => isAwait(node) && rendererOf(program, node))
  if (unit.settings.mode === 'string')
    for (const { start } of awaits) unit.report.error(program.origin(start), 'await-needs-async')
  const includes = findIncludes(unit, script)
  const syntaxOf = new Map([...program.holes, ...includes].map(([syntax, node]) => [node, syntax]))
  return {
    ...script,
    includes,
    syntaxOf,
    sharedLocals: findSharedLocals(unit, script, syntaxOf),
    awaiting: new Set(awaits.flatMap((node) => rendererOf(program, node) ?? [])),
    printingFunctions: findPrintingFunctions(script),
    catches: catches(program),
    disruptive: findDisruptive(script, awaits),
    dataUse: findDataUse(script),
  }
}
