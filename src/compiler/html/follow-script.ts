import type { AnyNode, SwitchStatement } from 'acorn'
import { memoize } from '../analyze/memoize.ts'
import { childrenOf, isFunction } from '../analyze/tree.ts'
import { followLoop, type Follower } from './follow.ts'
import { keyOfPositions, merge, union, unknownPosition, type Positions } from './position.ts'

function jumps(node: AnyNode | undefined): boolean {
  if (node?.type === 'BlockStatement') return node.body.some(jumps)
  return node?.type === 'BreakStatement' || node?.type === 'ContinueStatement' || node?.type === 'ReturnStatement'
}

const followAll = (follower: Follower, nodes: AnyNode[], from: Positions): Positions =>
  nodes.reduce((at, node) => followStatement(follower, node, at), from)

function followSwitch(follower: Follower, { cases }: SwitchStatement, at: Positions): Positions {
  const exits: Positions[] = cases.every(({ test }) => test) ? [at] : []
  let falling: Positions = []
  for (const arm of cases) {
    falling = followAll(follower, arm.consequent, union(at, falling))
    if (arm !== cases.at(-1) && !arm.consequent.some(jumps)) continue
    exits.push(falling)
    falling = []
  }
  return merge(at, exits)
}

/** Functions inside each other, beyond which the place is unknown. */
const deepest = 50

/** A function that prints does so where it is called. */
function followCall(follower: Follower, call: AnyNode, at: Positions): Positions {
  const { script, lowered, running } = follower
  const functions = (script?.printingFunctions.size && lowered?.functionsRunBy(call)) || []
  const exits = functions.map(({ node, isRepeated }) => {
    if (!isFunction(node) || !script?.printingFunctions.has(node) || running.has(node)) return at
    if (running.size > deepest) return union(at, [unknownPosition])
    const run = (from: Positions): Positions => followStatement(follower, node.body, from)
    running.add(node)
    const exit = isRepeated
      ? followLoop(follower, node.body, at, run)
      : memoize(() => run(at), follower.exits(node))(keyOfPositions(at))
    running.delete(node)
    return exit
  })
  return exits.length ? merge(at, exits) : at
}

/** A template's `Code` is a flat list, so its branches and loops are read from the program that it makes. */
export function followStatement(follower: Follower, node: AnyNode, at: Positions): Positions {
  const hole = follower.script?.program.holes.get(node)
  if (hole) return follower.node(hole, at)
  const follow = (child: AnyNode | null | undefined, from = at): Positions =>
    child ? followStatement(follower, child, from) : from
  const loop = (body: AnyNode): Positions => followLoop(follower, body, at, (start) => follow(body, start))

  switch (node.type) {
    case 'BlockStatement':
      return followAll(follower, node.body, at)
    case 'IfStatement':
    case 'ConditionalExpression':
      return merge(at, [follow(node.consequent), follow(node.alternate)])
    case 'LogicalExpression': {
      const left = follow(node.left)
      return merge(left, [left, follow(node.right, left)])
    }
    case 'SwitchStatement':
      return followSwitch(follower, node, at)
    case 'TryStatement':
      return follow(
        node.finalizer,
        merge(at, [follow(node.block), ...(node.handler ? [follow(node.handler.body)] : [])]),
      )
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return loop(node.body)
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      if (follower.script?.program.parents.get(node)?.type === 'CallExpression') return loop(node.body)
      // It is called from elsewhere, most likely from a place like this one.
      follow(node.body)
      return at
    case 'CallExpression':
      if (follower.script?.roles.get(node.callee)?.type !== 'print')
        return followCall(follower, node, followAll(follower, childrenOf(node), at))
      return node.arguments.reduce((from, argument) => follower.listener.argument(argument, from), at)
  }
  return followAll(follower, childrenOf(node), at)
}
