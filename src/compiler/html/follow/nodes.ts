import type { AnyNode } from 'acorn'
import { childrenOf, isFunction } from '../../analyze/tree.ts'
import { traitsOf } from '../../ir/build.ts'
import type { Body, Expression } from '../../ir/expressions.ts'
import type { Node, Print } from '../../ir/nodes.ts'
import { bodiesOf, expressionsOf, operandsOf } from '../../ir/walk.ts'
import { atStart, union, type Positions } from '../position.ts'
import { followLoop, newFrame, type Follower, type Listener, type Walk } from './follower.ts'
import { includeReturnedBy } from './outputs.ts'
import { callsMayPrint, followBody, followStatement, followUncalled } from './statements.ts'

function followList(follower: Follower, nodes: Node[], from: Positions): Positions {
  follower.listener.list?.(nodes)
  if (follower.isExact) findNextTexts(nodes, follower.nextTexts)
  const block = follower.script?.program.bodies.get(nodes)
  if (block) return followBody(follower, block, from)
  let at = from
  for (const node of nodes) at = followNode(follower, node, at)
  return at
}

/** Adds the bodies that an expression hands to a function, which may print each any number of times. */
export function addHandedBodies(expression: Expression, bodies: Node[][], defer?: (body: Body) => void): Node[][] {
  if (expression.type === 'Body' && (expression.isParameter || expression.fills)) defer?.(expression)
  else if (expression.type === 'Body') bodies.push(expression.body)
  const marksRaw = expression.type === 'Call' && !!traitsOf(expression.callee).marksRaw
  for (const operand of operandsOf(expression)) {
    if (marksRaw && operand.type === 'Capture') bodies.push(operand.body)
    else addHandedBodies(operand, bodies, defer)
  }
  return bodies
}

/** What the JavaScript in a node's expressions prints while they are evaluated. */
function followCode(follower: Follower, expressions: Expression[], from: Positions): Positions {
  return expressions.reduce((at, expression) => {
    const code = expression.type === 'Js' && follower.script?.program.expressions.get(expression)
    return code ? followStatement(follower, code, at) : at
  }, from)
}

/** `undefined` if the node hands no body to a function. */
function followHanded(follower: Follower, node: Node, expressions: Expression[], at: Positions): Positions | undefined {
  const bodies: Node[][] = []
  for (const expression of expressions) addHandedBodies(expression, bodies, (body) => follower.defer(body, node))
  const anyOne = (start: Positions): Positions =>
    follower.merge(
      start,
      bodies.map((body) => followList(follower, body, start)),
    )
  return bodies[0] && followLoop(follower, bodies[0], at, anyOne)
}

/** In `<%- names.map((name) => include(name)).join('') %>`, the partials stand where the tag does. */
function followNestedIncludes({ script, call }: Follower, value: Expression, at: Positions): void {
  const root = value.type === 'Js' && at !== atStart && script?.program.expressions.get(value)
  const nodes = new Set(root ? [root] : [])
  for (const node of nodes) {
    const include = script && includeReturnedBy(script, node)
    if (include) call(include, at)
    for (const child of childrenOf(node)) nodes.add(child)
  }
}

/** A function that was handed bodies gives what they printed, or else a value of its own. */
function followPrint(follower: Follower, node: Print, at: Positions): Positions {
  const { value } = node
  const handed = followHanded(follower, node, [value], at)
  if (node.slot) return follower.call(node, handed ?? at)
  // A raw call with a rendered body, such as one that changes its case, prints that body.
  const printsBody = value.type === 'Call' && !node.escape && !traitsOf(value.callee).guard
  const rendered = printsBody && value.args.find((arg) => arg.type === 'Capture')
  if (rendered) return followList(follower, rendered.body, at)
  if (handed && !follower.isExact) return handed
  if (!node.escape) followNestedIncludes(follower, value, at)
  const exit = follower.listener.print(node, at, follower.nextTexts.get(node) ?? '')
  return handed ? union(handed, exit) : exit
}

/** Such a test passes when a function has printed bodies of the template, which were followed where it got them. */
const findsOutput = (test: Expression): boolean => test.type === 'Call' && !!traitsOf(test.callee).testsWritten

function followOutput(follower: Follower, node: Node, from: Positions): Positions {
  if (node.type === 'Text') return follower.listener.text(node, from)
  const expressions = node.type === 'Print' ? [node.value] : expressionsOf(node)
  const evaluated = follower.hasCalls ? followCode(follower, expressions, from) : from
  if (node.type === 'Print') return followPrint(follower, node, evaluated)
  const at = followHanded(follower, node, expressions, evaluated) ?? evaluated
  const follow = (body: Node[]): Positions => followList(follower, body, at)
  switch (node.type) {
    case 'If':
      return follower.merge(at, findsOutput(node.test) ? [at, follow(node.otherwise)] : bodiesOf(node).map(follow))
    case 'Each':
    case 'Loop': {
      const others = bodiesOf(node).slice(1).map(follow)
      const rounds = followLoop(follower, node, at, (start) => followList(follower, node.body, start))
      return follower.merge(at, [rounds, ...others])
    }
    case 'With':
    case 'Let':
      return follow(node.body)
    case 'Slot':
      return follower.merge(at, [follower.call(node, at), follow(node.fallback)])
    case 'Include':
    case 'Parent':
      return follower.call(node, at)
    default:
      return at
  }
}

function followNode(follower: Follower, node: Node, at: Positions): Positions {
  const exit = followOutput(follower, node, at)
  if (follower.passed) follower.passed.positions = union(follower.passed.positions, exit)
  return exit
}

/** Enough to see a `://`, or the quote after some whitespace. */
const longestNext = 64

/** Notes the text that is sure to follow each printed value: the next node, or at the end of a branch what follows that. */
function findNextTexts(nodes: Node[], found: Map<Node, string>, last = ''): void {
  if (nodes[0] && found.has(nodes[0])) return
  let next = last
  for (const node of nodes.toReversed()) {
    found.set(node, next)
    if (node.type === 'If' || node.type === 'With' || node.type === 'Let')
      for (const body of bodiesOf(node)) findNextTexts(body, found, next)
    next = node.type === 'Text' ? (node.value.slice(0, longestNext) + next).slice(0, longestNext) : ''
  }
}

/** Carries the position in the HTML through a body of a template. */
export function followNodes(walk: Walk, listener: Listener, nodes: Node[], at: Positions): Positions {
  const { script } = walk
  const hasCalls = !!script && callsMayPrint(script)
  const isOwnFunction = (node: AnyNode): boolean =>
    isFunction(node) && node !== script?.program.root && !script?.program.renderers.has(node)
  const functions = hasCalls ? script.program.nodes.filter(isOwnFunction) : []
  const uncalled: Follower['uncalled'] = new Map(functions.map((node) => [node, []]))
  const follower: Follower = {
    ...walk,
    listener,
    hasCalls,
    frame: newFrame(),
    uncalled,
    node: followNode,
    nextTexts: new Map(),
  }
  const exit = followList(follower, nodes, at)
  followUncalled(follower)
  return exit
}
