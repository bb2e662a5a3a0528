import type { AnyNode, BreakStatement, ContinueStatement, SwitchStatement, TryStatement } from 'acorn'
import type { Script } from '../../analyze/script.ts'
import { childrenOf, closest, isFunction } from '../../analyze/tree.ts'
import { repeat, union, unknownPosition, type Positions } from '../position.ts'
import { followLoop, newFrame, type Follower } from './follower.ts'

const isLoop = ({ type }: AnyNode): boolean => /^(?:For|While|DoWhile)/.test(type)

const followAll = (follower: Follower, nodes: AnyNode[], from: Positions): Positions =>
  nodes.reduce((at, node) => followStatement(follower, node, at), from)

/** Whether a call, or an expression that holds one, may write output. */
export const callsMayPrint = ({ printingFunctions, includes, rules, roles }: Script): boolean =>
  printingFunctions.size > 0 ||
  (rules.include === 'prints' && includes.size > 0) ||
  [...roles.values()].some((role) => role.type === 'print' || (role.type === 'own' && role.prints))

function jump(jumps: Map<object, Positions>, target: object | undefined, at: Positions): Positions {
  if (target) jumps.set(target, union(jumps.get(target) ?? [], at))
  return []
}

function targetOf({ program }: Script, node: BreakStatement | ContinueStatement): AnyNode | undefined {
  const { label, type } = node
  if (!label)
    return closest(
      program,
      node,
      (outer) => isLoop(outer) || (type === 'BreakStatement' && outer.type === 'SwitchStatement'),
    )
  let target = closest(program, node, (outer) => outer.type === 'LabeledStatement' && outer.label.name === label.name)
  while (type === 'ContinueStatement' && target?.type === 'LabeledStatement') target = target.body
  return target
}

const withBreaks = ({ frame, merge }: Follower, node: object, at: Positions, exit: Positions): Positions =>
  frame.breaks.has(node) ? merge(at, [exit, frame.breaks.get(node) ?? []]) : exit

/** Follows the body of a function, or of the template, to its end and to each `return`. */
export function followBody(outer: Follower, body: AnyNode, at: Positions): Positions {
  const follower = { ...outer, frame: newFrame() }
  return withBreaks(follower, follower.frame, at, followStatement(follower, body, at))
}

function followSwitch(follower: Follower, node: SwitchStatement, at: Positions): Positions {
  const last = node.cases.reduce<Positions>(
    (falling, arm) => followAll(follower, arm.consequent, union(at, falling)),
    [],
  )
  return follower.merge(at, [
    node.cases.every(({ test }) => test) ? at : [],
    last,
    follower.frame.breaks.get(node) ?? [],
  ])
}

/** What was printed before an exception stays printed. For warnings, it is taken to come between whole tags. */
function followTry(follower: Follower, { block, handler, finalizer }: TryStatement, at: Positions): Positions {
  const passed = { positions: at }
  const exit = followStatement(follower.isExact ? { ...follower, passed } : follower, block, at)
  if (follower.passed) follower.passed.positions = union(follower.passed.positions, passed.positions)
  const after = handler ? follower.merge(at, [exit, followStatement(follower, handler.body, passed.positions)]) : exit
  return finalizer ? followStatement(follower, finalizer, after.length ? after : at) : after
}

function followFunction(follower: Follower, node: AnyNode, at: Positions, isRepeated: boolean): Positions {
  if (!isFunction(node)) return at
  follower.uncalled.set(node, undefined)
  const run = (from: Positions): Positions => follower.summary(node, from, () => followBody(follower, node.body, from))
  return isRepeated ? repeat(at, run, follower.merge) : run(at)
}

/** A function that prints does so where it is called, or where it is handed to other code. */
function followCall(follower: Follower, script: Script, call: AnyNode, from: Positions): Positions {
  const at = followAll(follower, childrenOf(call), from)
  const include = script.rules.include === 'prints' && script.includes.get(call)
  if (include) return follower.call(include, at)
  const functions = (follower.uncalled.size && follower.lowered?.functionsRunBy(call)) || []
  const exits = functions.map(({ node, isRepeated }) => followFunction(follower, node, at, isRepeated))
  return exits.length ? follower.merge(at, exits) : at
}

/** A template's `Code` is a flat list, so its branches and loops are read from the program that it makes. */
export function followStatement(follower: Follower, node: AnyNode, at: Positions): Positions {
  const { script, frame, merge } = follower
  if (!script) return at
  const hole = script.program.holes.get(node)
  if (hole) return follower.node(follower, hole, at)
  const follow = (child: AnyNode | null | undefined, from = at): Positions =>
    child ? followStatement(follower, child, from) : from

  switch (node.type) {
    case 'IfStatement':
    case 'ConditionalExpression': {
      const tested = follow(node.test)
      return merge(tested, [follow(node.consequent, tested), follow(node.alternate, tested)])
    }
    case 'LogicalExpression': {
      const left = follow(node.left)
      return merge(left, [left, follow(node.right, left)])
    }
    case 'SwitchStatement':
      return followSwitch(follower, node, follow(node.discriminant))
    case 'TryStatement':
      return followTry(follower, node, at)
    case 'LabeledStatement':
      return withBreaks(follower, node, at, follow(node.body))
    case 'BreakStatement':
      return jump(frame.breaks, targetOf(script, node), at)
    case 'ContinueStatement':
      return jump(frame.continues, targetOf(script, node), at)
    case 'ReturnStatement':
      return jump(frame.breaks, frame, follow(node.argument))
    case 'ThrowStatement':
      return []
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      if (!follower.uncalled.has(node)) return at
      if (script.program.parents.get(node)?.type === 'CallExpression') return followFunction(follower, node, at, true)
      if (follower.uncalled.get(node)) follower.uncalled.set(node, union(follower.uncalled.get(node) ?? [], at))
      return at
    case 'Identifier': {
      const role = script.roles.get(node)
      if (role?.type === 'print') return follower.listener.argument(node, at)
      const include = role?.type === 'own' && role.prints && role.include
      return include ? repeat(at, (from) => follower.call(include, from), merge) : at
    }
    case 'NewExpression':
    case 'TaggedTemplateExpression':
      return followCall(follower, script, node, at)
    case 'CallExpression':
      if (script.roles.get(node.callee)?.type !== 'print') return followCall(follower, script, node, at)
      return node.arguments.reduce((from, argument) => follower.listener.argument(argument, follow(argument, from)), at)
  }
  if (!isLoop(node)) return followAll(follower, childrenOf(node), at)
  const round = (from: Positions): Positions =>
    union(followAll(follower, childrenOf(node), from), frame.continues.get(node) ?? [])
  return withBreaks(follower, node, at, followLoop(follower, node, at, round))
}

/** A getter or a `toString` runs with no call to show where. */
const runsUnseen = ({ script }: Follower, node: AnyNode): boolean =>
  !!script?.printingFunctions.has(node) &&
  /^(?:Property|MethodDefinition)$/.test(script.program.parents.get(node)?.type ?? '')

/** A function of which no call was found is called from elsewhere, most likely from a place like the one where it stands. */
export function followUncalled(follower: Follower): void {
  for (let isDone = false; !isDone;) {
    isDone = true
    for (const [node, at] of follower.uncalled) {
      if (!at?.length) continue
      followFunction(follower, node, follower.isExact && runsUnseen(follower, node) ? [unknownPosition] : at, false)
      isDone = false
    }
  }
}
