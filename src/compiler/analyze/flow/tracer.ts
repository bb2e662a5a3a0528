import type { AnyNode } from 'acorn'
import type { Binding } from '../scope.ts'
import type { Script } from '../script.ts'
import { newCell, observe, type Callable, type Cell } from './graph.ts'
import type { Heap } from './heap.ts'

export interface CallSite {
  node: AnyNode
  receiver?: Cell
  args: Cell[]
  result: Cell
  /** The functions of the template that it may call. */
  targets: Callable[]
  /** Those that an array method calls for it. */
  callbacks: Callable[]
  /** What it may call is known, at least in part. */
  isResolved?: boolean
  isOpaque?: boolean
}

/** What the functions that build the graph of one program share, and what they find. */
export interface Tracer extends Heap {
  script: Script
  cells: Map<AnyNode, Cell>
  cellOf(node: AnyNode): Cell
  /** The cell of an expression whose value is only passed on, tested or dropped. Any other is observed. */
  passed(node: AnyNode): Cell
  variable(binding: Binding): Cell
  /** The `this`, parameters and result of a function or of a class's fields. */
  callableOf(node: AnyNode): Callable
  thisAt(node: AnyNode): Cell
  data: Cell
  /** All that is escaped and printed. */
  printed: Cell
  sites: CallSite[]
  /** For each call that may be one of outside code, and each include: the values whose contents that code can see. */
  lent: Map<AnyNode, Cell[]>
  /** The same for each outside function that an array method calls back. */
  lentToCallbacks: Map<AnyNode, Cell[]>
}

export function lend(lent: Tracer['lent'], node: AnyNode, values: Cell[]): void {
  lent.set(node, [...(lent.get(node) ?? []), ...values])
}

/** The call gives its arguments to a method that can tell a boxed string from a plain one. */
export const lendArguments = ({ lent }: Tracer, { node, args }: CallSite): void => lend(lent, node, args.map(observe))

/** Gives the arguments to a function of the template. */
export function invoke({ flow, field }: Tracer, callable: Callable, args: Cell[], receiver?: Cell): Cell {
  const spread = args.findIndex(({ isSpread }) => isSpread)
  for (const [index, cell] of args.entries())
    flow(cell, field(callable.parameters, spread >= 0 && index >= spread ? undefined : String(index)))
  if (receiver) flow(receiver, callable.receiver)
  return callable.result
}

/** The call may be one of code that we cannot see. */
export function callOutside(tracer: Tracer, site: CallSite): void {
  if (site.isOpaque) return
  site.isOpaque = site.isResolved = true
  const args = site.args.map(observe)
  const values = site.receiver && site.receiver !== tracer.data ? [...args, site.receiver] : args
  // Only a call has a place for the code that lends.
  if (site.node.type === 'TaggedTemplateExpression') args.forEach(tracer.giveAway)
  else lend(tracer.lent, site.node, values)
  // In `{ bold: ownFunction, upper: helper }`, the helper is not taken to reach its neighbours through `this`.
  const receiver = tracer.flowText(site.receiver ?? newCell())
  tracer.flow(tracer.handOver([...args, receiver]), site.result)
  tracer.watch(site.receiver ?? newCell(), (thing) => {
    if (thing.kind !== 'object') tracer.put(receiver, thing)
    // A method of the data, such as the `add` of a set, may store what it is given.
    if (thing === tracer.outside) for (const arg of args) tracer.flowText(arg, thing.anyField)
  })
}
