import type { AnyNode } from 'acorn'
import type { Unit } from '../dialect.ts'
import type { Include, Js, Node, ScriptRules } from '../ir.ts'
import { findMarkup, type Carriers } from './markup.ts'
import { buildProgram, type Program } from './program.ts'
import { assignRoles, isGlobal, type Roles } from './roles.ts'
import { analyzeScopes, type Scopes } from './scope.ts'
import { callOf, closest, isFunction, isWritten, type Tree } from './tree.ts'

export interface Script {
  rules: ScriptRules
  program: Program
  scopes: Scopes
  roles: Roles
  carriers: Carriers
  /** Calls of `include`, as nodes. */
  includes: Map<AnyNode, Include>
  /** Where each node stands in the program. */
  places: Map<Node, AnyNode>
  /** The template's own functions that await. */
  awaiting: Set<AnyNode>
  /** Holes that may wait or write output while they are evaluated, so the text before them must be out first. */
  disruptive: Set<AnyNode>
  /** `copy`: the template assigns to the data object. `object`: it cannot read through `?.`. */
  dataUse: 'optional' | 'object' | 'copy'
}

/** Makes a part of the program an expression of the IR. */
export function adopt(program: Program, node: AnyNode): Js {
  const start = program.origin(node.start)
  const code = program.text.slice(node.start, node.end)
  const js: Js = { type: 'Js', start, end: start + code.length, origin: start, code }
  program.expressions.set(js, node)
  return js
}

const callsOf = (program: Tree, roles: Roles, type: 'print' | 'include') =>
  [...roles].flatMap(([node, role]) => (role.type === type && callOf(program, node)) || [])

function findIncludes({ report }: Unit, program: Program, roles: Roles): Script['includes'] {
  const includes: Script['includes'] = new Map()
  for (const call of callsOf(program, roles, 'include')) {
    const [name, ...extras] = call.arguments.map((arg) => adopt(program, arg))
    const span = { start: program.origin(call.start), end: program.origin(call.end) }
    if (name && call.arguments.every(({ type }) => type !== 'SpreadElement')) {
      includes.set(call, { type: 'Include', ...span, name, extras })
    } else report.fail(span.start, 'invalid-javascript', 'include() needs a name', `Write it as include('partial').`)
  }
  return includes
}

function findDisruptive(program: Program, roles: Roles, rules: ScriptRules, awaits: AnyNode[]): Set<AnyNode> {
  const holeAround = (node: AnyNode): AnyNode | undefined => {
    const found = closest(program, node, (parent) => program.holes.has(parent) || program.renderers.has(parent))
    return found && program.holes.has(found) ? found : undefined
  }
  const writers = [...roles]
    .filter(([, { type }]) => type === 'print' || (type === 'include' && rules.include === 'prints'))
    .map(([node]) => node)
  // A function that writes output can be called from any expression, unless it is only a callback.
  const isKept = (node: AnyNode): boolean =>
    isFunction(node) && program.parents.get(node)?.type !== 'CallExpression' && node !== program.root
  const anyCallWrites = [...program.holes.keys(), ...writers].some((node) => closest(program, node, isKept))
  const calls = anyCallWrites
    ? program.nodes.filter((node) => node.type === 'CallExpression' && node.callee.type !== 'Literal')
    : []
  return new Set([...awaits, ...writers, ...calls].flatMap((node) => holeAround(node) ?? []))
}

const unchainable = new Set(['AssignmentExpression', 'NewExpression', 'TaggedTemplateExpression', 'ClassBody'])

function findDataUse(program: Program, roles: Roles): Script['dataUse'] {
  let use: Script['dataUse'] = 'optional'
  for (const node of program.nodes) {
    const isData = ['data', 'key-or-data'].includes(roles.get(node)?.type ?? '')
    const parent = program.parents.get(node)
    const isRead = isData && parent?.type === 'MemberExpression' && parent.object === node
    if (isRead && isWritten(program, parent)) return 'copy'
    if (unchainable.has(node.type) || (isData && !isRead)) use = 'object'
    else if (node.type === 'MemberExpression' && isWritten(program, node)) use = 'object'
  }
  return use
}

export function analyzeScript(unit: Unit, body: Node[], rules: ScriptRules): Script {
  const { report, settings } = unit
  const program = buildProgram(body, report)
  const scopes = analyzeScopes(program, (name) => isGlobal(unit, name) || rules.dataNames.includes(name))
  const roles = assignRoles(unit, program, rules, scopes.free)

  const awaits: AnyNode[] = []
  const awaiting = new Set<AnyNode>()
  for (const node of program.nodes) {
    if (node.type === 'ThisExpression' && rules.dataNames.includes('this')) {
      const ownsThis = (parent: AnyNode): boolean =>
        parent.type === 'ClassBody' || (isFunction(parent) && parent.type !== 'ArrowFunctionExpression')
      if (!closest(program, node, ownsThis)) roles.set(node, { type: 'data' })
    } else if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) {
      const owner = closest(program, node, isFunction)
      if (!owner || !program.renderers.has(owner)) continue
      if (settings.mode === 'string') report.error(program.origin(node.start), 'await-needs-async')
      awaits.push(node)
      awaiting.add(owner)
    }
  }

  const printed = [...program.holes.values()].flatMap((node) =>
    node.type === 'Print' && node.escape && !node.format && node.value.type === 'Js'
      ? (program.expressions.get(node.value) ?? [])
      : [],
  )
  if (rules.print === 'escaped') for (const call of callsOf(program, roles, 'print')) printed.push(...call.arguments)
  const carriers = findMarkup({ program, scopes, roles }, settings.escape ? printed : [], rules.trustsLiterals, report)

  const includes = findIncludes(unit, program, roles)
  return {
    rules,
    program,
    scopes,
    roles,
    carriers,
    includes,
    places: new Map([...program.holes, ...includes].map(([place, node]) => [node, place])),
    awaiting,
    disruptive: findDisruptive(program, roles, rules, awaits),
    dataUse: findDataUse(program, roles),
  }
}
