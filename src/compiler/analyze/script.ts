import type { AnyNode } from 'acorn'
import type { Unit } from '../dialect.ts'
import type { Js } from '../ir/expressions.ts'
import type { Include, Node } from '../ir/nodes.ts'
import type { ScriptRules } from '../ir/template.ts'
import { findDataUse, type DataUse } from './data-use.ts'
import { findSharedScopes } from './locals.ts'
import { findMarkup, type Markup } from './markup.ts'
import type { Plan } from './plan-draft.ts'
import { planOutput } from './plan.ts'
import { buildProgram, type Program } from './program.ts'
import { assignRoles, isGlobal, type Roles } from './roles.ts'
import { analyzeScopes, type Scopes } from './scope.ts'
import { findStrings, isPlainFunction } from './strings.ts'
import { callOf, closest, isFunction, ownsThis, unwrap, type Tree } from './tree.ts'
import { findResults, type Resolved } from './values.ts'

export interface Script extends Markup {
  rules: ScriptRules
  program: Program
  scopes: Scopes
  roles: Roles
  plan: Plan
  /** Calls of `include`, as nodes. */
  includes: Map<AnyNode, Include>
  /** Where each node stands in the program. */
  places: Map<Node, AnyNode>
  /** The template's own functions that await. */
  awaiting: Set<AnyNode>
  /** Holes that may wait or write output while they are evaluated, so the text before them must be out first. */
  disruptive: Set<AnyNode>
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
  const isKept = (node: AnyNode): boolean => {
    if (!isFunction(node) || program.renderers.has(node)) return false
    const call = program.parents.get(node)
    return call?.type !== 'CallExpression' || program.parents.get(call)?.type !== 'ExpressionStatement'
  }
  const anyCallWrites = [...program.holes.keys(), ...writers].some((node) => closest(program, node, isKept))
  const calls = anyCallWrites
    ? program.nodes.filter((node) => 'tag' in node || ('callee' in node && node.callee.type !== 'Literal'))
    : []
  return new Set([...awaits, ...writers, ...calls].flatMap((node) => holeAround(node) ?? []))
}

function followMarkup(
  { settings, report }: Unit,
  script: Resolved,
  rules: ScriptRules,
  includes: Script['includes'],
): Markup & { plan: Plan } {
  const { program, roles } = script
  const [printed, called, filtered]: [AnyNode[], AnyNode[], AnyNode[]] = [[], [], []]
  for (const node of settings.escape ? program.holes.values() : []) {
    if (node.type !== 'Print' || !node.escape || node.value.type !== 'Js') continue
    const value = program.expressions.get(node.value)
    if (!value) continue
    if (!node.format) (node.value.invoked && isFunction(unwrap(value)) ? called : printed).push(value)
    else if (node.through?.at(-1) !== 'raw') filtered.push(value)
  }
  if (settings.escape && rules.print === 'escaped') {
    for (const call of callsOf(program, roles, 'print')) for (const arg of call.arguments) printed.push(arg)
  }
  // What a partial does with its data is out of sight.
  for (const { arguments: args } of settings.escape && rules.include === 'prints'
    ? callsOf(program, roles, 'include')
    : []) {
    filtered.push(...args.slice(1))
  }
  const { trustsLiterals, listSeparator } = rules
  const results = findResults(program)
  const isString = findStrings(script, results)
  const markup = findMarkup(script, isString, { printed: [...printed, ...called], filtered }, trustsLiterals, report)
  const sharedScopes = findSharedScopes(script, includes.keys())
  const facts = { ...script, carriers: markup.carriers, isString, results, sharedScopes, trustsLiterals }
  const direct = printed.filter(({ type }) => type !== 'SpreadElement')
  return { ...markup, plan: planOutput(facts, direct, called.map(unwrap).filter(isPlainFunction), listSeparator) }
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
      if (!closest(program, node, ownsThis)) roles.set(node, { type: 'data' })
    } else if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) {
      const owner = closest(program, node, isFunction)
      if (!owner || !program.renderers.has(owner)) continue
      if (settings.mode === 'string') report.error(program.origin(node.start), 'await-needs-async')
      awaits.push(node)
      awaiting.add(owner)
    }
  }

  const includes = findIncludes(unit, program, roles)
  return {
    rules,
    program,
    scopes,
    roles,
    ...followMarkup(unit, { program, scopes, roles }, rules, includes),
    includes,
    places: new Map([...program.holes, ...includes].map(([place, node]) => [node, place])),
    awaiting,
    disruptive: findDisruptive(program, roles, rules, awaits),
    dataUse: findDataUse({ program, scopes, roles }, [...rules.dataNames, rules.dataFallbackName]),
  }
}
