import type { AnyNode, CallExpression } from 'acorn'
import { escape } from '../../../runtime/index.ts'
import type { Binding } from '../analyze/scope.ts'
import type { Script } from '../analyze/script.ts'
import { asMethodCall, isFunction, stringOf, unwrap } from '../analyze/tree.ts'
import { reshaping } from '../analyze/values.ts'
import type { Guard } from '../ir/traits.ts'
import { unguarded } from './guards.ts'
import { placesAt } from './places.ts'
import { merge, type Positions } from './position.ts'
import { guardOfFunction, guardOfLeaf, resultsOf, valuesOf, type Values } from './script-values.ts'
import { advance, pastUnknown } from './tokenizer.ts'

/** Reads what JavaScript expressions print: their literals as HTML, and the rest as data. */
export interface Reader {
  script: Script
  escapes: boolean
  /** The expressions that have been read. */
  seen: Set<AnyNode>
  values: Map<Binding, Values | undefined>
  found(offset: number, guard: Guard, at: Positions, escapes: boolean): void
  /** While a variable is traced to its values: where it is printed, and how many more nodes may be read. */
  trace?: { use: AnyNode; fuel: number; open: Set<Binding> }
}

/** Keeps the work for each printed variable constant. */
const fuel = 100

function readData(reader: Reader, node: AnyNode, guard: Guard, at: Positions): Positions {
  reader.found(reader.script.program.origin((reader.trace?.use ?? node).start), guard, at, reader.escapes)
  return pastUnknown(at)
}

const readText = ({ script, escapes }: Reader, node: AnyNode, text: string, at: Positions): Positions =>
  advance(at, !escapes || script.carriers.has(node) ? text : String(escape(text)))

const readEither = (reader: Reader, nodes: AnyNode[], at: Positions): Positions =>
  nodes.length
    ? merge(
        at,
        nodes.map((node) => readOutput(reader, node, at)),
      )
    : pastUnknown(at)

/** Reads what a local variable holds, or what it returns, where that can tell a safe value from data. */
function readLocal(reader: Reader, node: AnyNode, called: boolean, at: Positions): Positions | undefined {
  const binding = reader.script.scopes.bindings.get(node)
  if (!binding || !at.some((position) => placesAt(position).length)) return undefined
  const trace = reader.trace ?? { use: node, fuel, open: new Set() }
  if (trace.open.has(binding)) return at
  if (!reader.values.has(binding)) reader.values.set(binding, valuesOf(reader.script, binding))
  const { assigned, appended = [] } = reader.values.get(binding) ?? {}
  if (!assigned || (called && !assigned.every(isFunction))) return undefined
  const tracing = { ...reader, trace }
  trace.open.add(binding)
  const exit = appended.reduce(
    (from, piece) => merge(from, [from, readOutput(tracing, piece, from)]),
    readEither(tracing, called ? assigned.filter(isFunction).flatMap(resultsOf) : assigned, at),
  )
  trace.open.delete(binding)
  return exit
}

function readResult(reader: Reader, callee: AnyNode, at: Positions): Positions {
  const node = unwrap(callee)
  if (isFunction(node)) return readEither(reader, resultsOf(node), at)
  return readLocal(reader, node, true, at) ?? readData(reader, node, guardOfFunction(reader.script, node), at)
}

function readCall(reader: Reader, node: CallExpression, at: Positions): Positions | undefined {
  const { roles } = reader.script
  if (roles.has(node) || roles.has(node.callee)) return undefined
  const { receiver, method = '' } = asMethodCall(node) ?? {}
  const [first] = node.arguments
  if (!receiver) return readResult(reader, node.callee, at)
  if (first && (method === 'map' || method === 'flatMap')) return merge(at, [at, readResult(reader, first, at)])
  if (reshaping.has(method)) return readOutput(reader, receiver, at)
  if (method !== 'join') return undefined
  const items = unwrap(receiver)
  const gap = (from: Positions): Positions => (first ? readOutput(reader, first, from) : advance(from, ','))
  if (items.type === 'ArrayExpression') {
    return items.elements.reduce((from, item, index) => {
      const start = index ? gap(from) : from
      return item ? readOutput(reader, item, start) : start
    }, at)
  }
  const exit = readOutput(reader, items, at)
  return merge(exit, [exit, gap(exit)])
}

function readParts(reader: Reader, node: AnyNode, at: Positions): Positions | undefined {
  const text = stringOf(node)
  if (text !== undefined) return readText(reader, node, text, at)
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return readOutput(reader, node.expression, at)
    case 'AwaitExpression':
    case 'SpreadElement':
      return readOutput(reader, node.argument, at)
    case 'SequenceExpression':
      return readEither(reader, node.expressions.slice(-1), at)
    case 'ConditionalExpression':
      return readEither(reader, [node.consequent, node.alternate], at)
    case 'LogicalExpression':
      // What `&&` gives from its left is falsy, and so no text from the data.
      if (node.operator === '&&') return merge(at, [at, readOutput(reader, node.right, at)])
      return readEither(reader, [node.left, node.right], at)
    case 'BinaryExpression':
      return node.operator === '+' ? readOutput(reader, node.right, readOutput(reader, node.left, at)) : undefined
    case 'TemplateLiteral':
      return node.quasis.reduce((from, { value }, index) => {
        const [after, part] = [readText(reader, node, value.cooked ?? '', from), node.expressions[index]]
        return part ? readOutput(reader, part, after) : after
      }, at)
    case 'ArrayExpression':
      return node.elements.reduce((from, item) => (item ? readOutput(reader, item, from) : from), at)
    case 'Identifier':
      return readLocal(reader, node, false, at)
    case 'CallExpression':
      return readCall(reader, node, at)
    default:
      return undefined
  }
}

export function readOutput(reader: Reader, node: AnyNode, at: Positions): Positions {
  if (reader.trace && reader.trace.fuel-- <= 0) return readData(reader, node, unguarded, at)
  if (reader.script.carriers.has(node)) reader.seen.add(node)
  return readParts(reader, node, at) ?? readData(reader, node, guardOfLeaf(reader.script, node), at)
}

/** For a tag whose function is called. */
export const readInvoked = (reader: Reader, node: AnyNode, at: Positions): Positions =>
  isFunction(unwrap(node)) ? readResult(reader, node, at) : readOutput(reader, node, at)
