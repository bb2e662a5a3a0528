import type { AnyNode } from 'acorn'
import type { Include, Print, Slot } from '../../ir/nodes.ts'
import { memoize } from '../memoize.ts'
import { scriptsIn } from '../program.ts'
import type { Binding } from '../scope.ts'
import type { Script } from '../script.ts'
import { closest, isFunction, ownsThis, unwrap } from '../tree.ts'
import { traceNode } from './expressions.ts'
import { createGraph, newCell, observe, type Callable, type Cell, type Thing } from './graph.ts'
import { createHeap } from './heap.ts'
import { callOutside, invoke, lend, type Tracer } from './tracer.ts'

/** A value that a partial or a block is given, under this name if it is a local variable. */
export interface Shared {
  node: Include | Slot
  name?: string
  contents: Cell
}

/** Where the values of a program may go. It does not tell one call of a function from another, nor earlier from later. */
export interface ValueFlow extends Tracer {
  shared: Shared[]
}

/** Steps for each node of the program. Real ones take about five; this keeps a tangled one linear. */
const stepsPerNode = 60

function createTracer(script: Script, passedNodes: Set<AnyNode>): Tracer {
  const { program, dataUse } = script
  const heap = createHeap(createGraph(50_000 + stepsPerNode * program.nodes.length))
  const cells = new Map<AnyNode, Cell>()
  const cellOf = memoize((node: AnyNode): Cell => ({ ...newCell(), node }), cells)
  // A template that writes to its data has a copy, which is its own object.
  const own = dataUse === 'copy' ? heap.make('object') : undefined
  if (own) heap.put(own.anyField, heap.outside)
  const data = heap.holding(own ?? heap.outside)
  const callableOf = memoize((node: AnyNode): Callable => ({
    node,
    parameters: heap.make('list'),
    receiver: newCell(),
    result: newCell(),
    returns: [],
  }))
  return {
    ...heap,
    script,
    cells,
    cellOf,
    passed: (node) => (passedNodes.add(node), cellOf(node)),
    variable: memoize(({ startsAsData, name }: Binding) => (startsAsData ? heap.read(data, name) : newCell())),
    callableOf,
    thisAt(node) {
      const owner = closest(program, node, ownsThis)
      return owner ? callableOf(owner).receiver : heap.holding(heap.outside)
    },
    data,
    printed: newCell(),
    sites: [],
    lent: new Map(),
    lentToCallbacks: new Map(),
  }
}

function tracePrint(tracer: Tracer, node: Print, escapes: boolean): void {
  const { script, flowText, printed } = tracer
  const expression = node.value.type === 'Js' && script.program.expressions.get(node.value)
  if (!expression) return
  const value = tracer.passed(expression)
  if (node.format) {
    tracer.giveAway(value)
    if (escapes && node.through?.at(-1) !== 'raw') flowText(tracer.contentsOf(value), printed)
    return
  }
  const called = unwrap(expression)
  const isCalled = node.value.type === 'Js' && node.value.invoked && isFunction(called)
  if (escapes)
    flowText(tracer.textOf(isCalled ? invoke(tracer, tracer.callableOf(called), [], tracer.data) : value), printed)
}

/** A value that a partial or a block is given: by its name, or with none if it is written in the tag. */
type Named = [name: string | undefined, value: Cell]

function givenTo(tracer: Tracer, node: Include | Slot): Named[] {
  const { program, sharedLocals } = tracer.script
  const scripts = node.type === 'Include' ? (node.extras ?? []).flatMap(scriptsIn) : []
  const extras = scripts.flatMap((js) => program.expressions.get(js) ?? [])
  return [
    ...(sharedLocals.get(node) ?? []).map((binding): Named => [binding.name, tracer.variable(binding)]),
    ...extras.map((extra): Named => [undefined, tracer.passed(extra)]),
  ]
}

/** The keys that the template has set on its copy of the data. */
const writtenKeys = ({ data }: Tracer): Named[] =>
  [...data.things].flatMap(({ kind, fields, anyField }): Named[] =>
    kind === 'outside' ? [] : [[undefined, anyField], ...[...fields].filter(([, { inputs }]) => inputs.length)],
  )

function traceShared(tracer: Tracer, given: Map<Include | Slot, Named[]>): Shared[] {
  const contentsOf = memoize((value: Cell) => {
    const contents = tracer.contentsOf(value)
    // A partial may call a function that it is given, and add to a list.
    tracer.watch(
      contents,
      ({ kind, callable, anyField }) =>
        kind !== 'string' && tracer.put(callable?.parameters.anyField ?? anyField, tracer.outside),
    )
    return contents
  })
  const { syntaxOf, program } = tracer.script
  const keys = writtenKeys(tracer)
  return [...given].flatMap(([node, own]) => {
    const values = [...own, ...keys]
    const all = tracer.listOf(...values.map(([, cell]) => cell))
    lend(tracer.lent, syntaxOf.get(node) ?? program.root, [all])
    return values.map(([name, cell]) => ({ node, name, contents: contentsOf(cell) }))
  })
}

/** `undefined` for a program that is too tangled to follow. */
export function traceValues(script: Script, escapes: boolean): ValueFlow | undefined {
  const passedNodes = new Set<AnyNode>()
  const tracer = createTracer(script, passedNodes)
  const given = new Map<Include | Slot, Named[]>()
  for (const node of script.program.nodes) traceNode(tracer, node)
  for (const [node, at] of script.syntaxOf) {
    if (node.type === 'Print') tracePrint(tracer, node, escapes && node.escape)
    if (node.type === 'Include' || node.type === 'Slot') given.set(node, givenTo(tracer, node))
    if (node.type === 'Include' && at.type === 'CallExpression') tracer.put(tracer.cellOf(at), tracer.outside)
  }
  for (const [node, cell] of tracer.cells) if (!passedNodes.has(node)) observe(cell)
  if (!tracer.solve()) return undefined
  // Whoever prints an object of the data, here or in another file, finds plain text in it.
  if (escapes) tracer.flowText(tracer.storedOutside, tracer.printed)
  const shared = traceShared(tracer, given)
  if (!tracer.solve()) return undefined
  for (const site of tracer.sites) if (!site.isResolved) callOutside(tracer, site)
  return tracer.solve() ? { ...tracer, shared } : undefined
}

/** What an expression may give. Nothing, where the flow is not known. */
export const thingsOf = (flow: ValueFlow | undefined, node: AnyNode): Thing[] => [
  ...(flow?.cells.get(node)?.things ?? []),
]

/** Whether an expression may give an object that the template made, and so may change. */
export const mayBeOwnObject = (flow: ValueFlow | undefined, node: AnyNode): boolean =>
  thingsOf(flow, node).some(({ kind }) => kind === 'list' || kind === 'object' || kind === 'map')

/** Whether it may give an object of the template's whose `map` or `reduce` is not that of an array. */
export const mayHaveOwnMethods = (flow: ValueFlow | undefined, node: AnyNode): boolean =>
  thingsOf(flow, node).some(({ kind }) => kind === 'object')
