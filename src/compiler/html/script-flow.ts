import type { AnyNode, SwitchStatement } from 'acorn'
import { childrenOf } from '../analyze/tree.ts'
import { repeat, type Flow } from './flow.ts'
import { merge, union, type Positions } from './position.ts'

function jumps(node: AnyNode | undefined): boolean {
  if (node?.type === 'BlockStatement') return node.body.some(jumps)
  return node?.type === 'BreakStatement' || node?.type === 'ContinueStatement' || node?.type === 'ReturnStatement'
}

const followAll = (flow: Flow, nodes: AnyNode[], from: Positions): Positions =>
  nodes.reduce((at, node) => followStatement(flow, node, at), from)

function followSwitch(flow: Flow, { cases }: SwitchStatement, at: Positions): Positions {
  const exits: Positions[] = cases.every(({ test }) => test) ? [at] : []
  let falling: Positions = []
  for (const arm of cases) {
    falling = followAll(flow, arm.consequent, union(at, falling))
    if (arm !== cases.at(-1) && !arm.consequent.some(jumps)) continue
    exits.push(falling)
    falling = []
  }
  return merge(at, exits)
}

/** A template's `Code` is a flat list, so its branches and loops are read from the program that it makes. */
export function followStatement(flow: Flow, node: AnyNode, at: Positions): Positions {
  const hole = flow.script?.program.holes.get(node)
  if (hole) return flow.node(hole, at)
  const follow = (child: AnyNode | null | undefined, from = at): Positions =>
    child ? followStatement(flow, child, from) : from
  const loop = (body: AnyNode): Positions => repeat(flow, at, (start) => follow(body, start))

  switch (node.type) {
    case 'BlockStatement':
      return followAll(flow, node.body, at)
    case 'IfStatement':
    case 'ConditionalExpression':
      return merge(at, [follow(node.consequent), follow(node.alternate)])
    case 'LogicalExpression': {
      const left = follow(node.left)
      return merge(left, [left, follow(node.right, left)])
    }
    case 'SwitchStatement':
      return followSwitch(flow, node, at)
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
      if (flow.script?.program.parents.get(node)?.type === 'CallExpression') return loop(node.body)
      // It is called from elsewhere, most likely from a place like this one.
      follow(node.body)
      return at
    case 'CallExpression':
      if (flow.script?.roles.get(node.callee)?.type !== 'print') break
      return node.arguments.reduce((from, argument) => flow.listener.argument(argument, from), at)
  }
  return followAll(flow, childrenOf(node), at)
}
