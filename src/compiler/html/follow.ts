import type { AnyNode } from 'acorn'
import { memoize } from '../analyze/memoize.ts'
import type { Script } from '../analyze/script.ts'
import { traitsOf } from '../ir/build.ts'
import type { Expression } from '../ir/expressions.ts'
import type { Node, Print, Text } from '../ir/nodes.ts'
import type { Template } from '../ir/template.ts'
import { bodiesOf, expressionsOf, operandsOf } from '../ir/walk.ts'
import type { Lowered } from '../lower/lower.ts'
import { followStatement } from './follow-script.ts'
import { atStart, keyOfPositions, merge, repeat, union, type Positions } from './position.ts'
import { advance, pastUnknown } from './tokenizer.ts'

/** What a pass wants to hear of. A loop may bring a node up again. */
export interface Listener {
  list?(nodes: Node[]): void
  text?(node: Text, at: Positions): void
  /** Returns where the output stands afterwards. */
  print(node: Print, at: Positions): Positions
  /** The same for an argument of a script's `print()`. */
  argument(node: AnyNode, at: Positions): Positions
}

export interface Follower {
  script: Script | undefined
  lowered: Lowered | undefined
  listener: Listener
  /** Where the slots of each name stand. */
  slots: Map<string, Positions>
  /** The functions whose calls are being followed. */
  running: Set<AnyNode>
  /** Where each loop or function ends, by where it starts. */
  exits(body: object): Map<string, Positions>
  node(node: Node, at: Positions): Positions
}

/** A loop is followed once for each way to enter it, or time would double with each level of nesting. */
export const followLoop = (
  follower: Follower,
  loop: object,
  at: Positions,
  body: (at: Positions) => Positions,
): Positions => memoize(() => repeat(at, body), follower.exits(loop))(keyOfPositions(at))

function followList(follower: Follower, nodes: Node[], from: Positions): Positions {
  follower.listener.list?.(nodes)
  const block = follower.script?.program.bodies.get(nodes)
  return block ? followStatement(follower, block, from) : nodes.reduce((at, node) => follower.node(node, at), from)
}

/** Adds the bodies that an expression hands to a helper or a partial. */
function addBodies(expression: Expression, bodies: Node[][]): void {
  if (expression.type === 'Body' && !expression.isParameter) bodies.push(expression.body)
  for (const operand of operandsOf(expression)) addBodies(operand, bodies)
}

function followPrint(follower: Follower, node: Print, at: Positions): Positions {
  const { value } = node
  if (value.type !== 'Call' || traitsOf(value.callee).guard === 'harmless') return follower.listener.print(node, at)
  const bodies = node.escape ? [] : value.args.flatMap((arg) => (arg.type === 'Capture' ? [arg.body] : []))
  addBodies(value, bodies)
  if (!bodies.length) return follower.listener.print(node, at)
  return merge(at, [at, ...bodies.map((body) => followList(follower, body, at))])
}

/** Such a test passes when a function has printed bodies of the template, which were followed where it got them. */
const findsOutput = (test: Expression): boolean => test.type === 'Call' && !!traitsOf(test.callee).testsWritten

function followNode(follower: Follower, node: Node, at: Positions): Positions {
  if (node.type === 'Text') {
    follower.listener.text?.(node, at)
    return advance(at, node.value)
  }
  if (node.type === 'Print') return followPrint(follower, node, at)
  const follow = (body: Node[]): Positions => followList(follower, body, at)
  const handed: Node[][] = []
  for (const expression of expressionsOf(node)) addBodies(expression, handed)
  handed.forEach(follow)

  switch (node.type) {
    case 'If':
      return merge(at, findsOutput(node.test) ? [at, follow(node.otherwise)] : bodiesOf(node).map(follow))
    case 'Each':
    case 'Loop': {
      const others = bodiesOf(node).slice(1).map(follow)
      return merge(at, [followLoop(follower, node, at, (start) => followList(follower, node.body, start)), ...others])
    }
    case 'With':
    case 'Let':
      return follow(node.body)
    case 'Slot':
      if (node.name.type === 'Literal') {
        const name = String(node.name.value)
        follower.slots.set(name, union(follower.slots.get(name) ?? [], at))
      }
      return merge(at, [pastUnknown(at), follow(node.fallback)])
    case 'Include':
      for (const body of bodiesOf(node)) followList(follower, body, atStart)
      return pastUnknown(at)
    default:
      return at
  }
}

/** Carries the position in the HTML through a template. A file, and a block for another file's slot, starts in text. */
export function followTemplate(
  template: Template,
  script: Script | undefined,
  lowered: Lowered | undefined,
  listener: Listener,
): void {
  const follower: Follower = {
    script,
    listener,
    slots: new Map(),
    lowered,
    running: new Set(),
    exits: memoize(() => new Map()),
    node: (node, at) => followNode(follower, node, at),
  }
  followList(follower, template.body, atStart)
  for (const { name, body } of template.blocks?.definitions ?? [])
    followList(follower, body, follower.slots.get(name) ?? atStart)
}
