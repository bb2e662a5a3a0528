import type { AnyNode } from 'acorn'
import type { Script } from '../analyze/script.ts'
import { traitsOf } from '../ir/build.ts'
import type { Expression } from '../ir/expressions.ts'
import type { Node, Print, Text } from '../ir/nodes.ts'
import type { Template } from '../ir/template.ts'
import { bodiesOf, expressionsOf, operandsOf } from '../ir/walk.ts'
import { atStart, merge, union, type Positions } from './position.ts'
import { followStatement } from './script-flow.ts'
import { advance, pastUnknown } from './tokenizer.ts'

/** What a pass wants to hear of. A loop may bring a node up twice. */
export interface Listener {
  list?(nodes: Node[]): void
  text?(node: Text, at: Positions): void
  /** Returns where the output stands afterwards. */
  print(node: Print, at: Positions): Positions
  /** The same for an argument of a script's `print()`. */
  argument(node: AnyNode, at: Positions): Positions
}

export interface Flow {
  script: Script | undefined
  listener: Listener
  /** Where the slots of each name stand. */
  slots: Map<string, Positions>
  /** In the second round of a loop. */
  repeating: boolean
  node(node: Node, at: Positions): Positions
}

/**
 * For a body that runs any number of times. Loops inside a second round get none of their own, or time would double
 * with each level.
 */
export function repeat(flow: Flow, at: Positions, body: (at: Positions) => Positions): Positions {
  const exit = body(at)
  const again = union(at, exit)
  if (again === at || flow.repeating) return merge(at, [at, exit])
  flow.repeating = true
  const last = body(again)
  flow.repeating = false
  return merge(at, [again, last])
}

function followList(flow: Flow, nodes: Node[], from: Positions): Positions {
  flow.listener.list?.(nodes)
  const block = flow.script?.program.bodies.get(nodes)
  return block ? followStatement(flow, block, from) : nodes.reduce((at, node) => flow.node(node, at), from)
}

/** Adds the bodies that an expression hands to a helper or a partial. */
function addBodies(expression: Expression, bodies: Node[][]): void {
  if (expression.type === 'Body' && !expression.isParameter) bodies.push(expression.body)
  for (const operand of operandsOf(expression)) addBodies(operand, bodies)
}

function followPrint(flow: Flow, node: Print, at: Positions): Positions {
  const { value } = node
  if (value.type !== 'Call' || traitsOf(value.callee).guard === 'harmless') return flow.listener.print(node, at)
  const bodies = node.escape ? [] : value.args.flatMap((arg) => (arg.type === 'Capture' ? [arg.body] : []))
  addBodies(value, bodies)
  if (!bodies.length) return flow.listener.print(node, at)
  return merge(at, [at, ...bodies.map((body) => followList(flow, body, at))])
}

/** Such a test passes when a function has printed bodies of the template, which were followed where it got them. */
const findsOutput = (test: Expression): boolean => test.type === 'Call' && !!traitsOf(test.callee).testsWritten

function followNode(flow: Flow, node: Node, at: Positions): Positions {
  if (node.type === 'Text') {
    flow.listener.text?.(node, at)
    return advance(at, node.value)
  }
  if (node.type === 'Print') return followPrint(flow, node, at)
  const follow = (body: Node[]): Positions => followList(flow, body, at)
  const handed: Node[][] = []
  for (const expression of expressionsOf(node)) addBodies(expression, handed)
  handed.forEach(follow)

  switch (node.type) {
    case 'If':
      return merge(at, findsOutput(node.test) ? [at, follow(node.otherwise)] : bodiesOf(node).map(follow))
    case 'Each':
    case 'Loop': {
      const others = bodiesOf(node).slice(1).map(follow)
      return merge(at, [repeat(flow, at, (start) => followList(flow, node.body, start)), ...others])
    }
    case 'With':
    case 'Let':
      return follow(node.body)
    case 'Slot':
      if (node.name.type === 'Literal') {
        const name = String(node.name.value)
        flow.slots.set(name, union(flow.slots.get(name) ?? [], at))
      }
      return merge(at, [pastUnknown(at), follow(node.fallback)])
    case 'Include':
      for (const body of bodiesOf(node)) followList(flow, body, atStart)
      return pastUnknown(at)
    default:
      return at
  }
}

/** Carries the position in the HTML through a template. A file, and a block for another file's slot, starts in text. */
export function followTemplate(template: Template, script: Script | undefined, listener: Listener): void {
  const flow: Flow = {
    script,
    listener,
    slots: new Map(),
    repeating: false,
    node: (node, at) => followNode(flow, node, at),
  }
  followList(flow, template.body, atStart)
  for (const { name, body } of template.blocks?.definitions ?? [])
    followList(flow, body, flow.slots.get(name) ?? atStart)
}
