import type { AnyNode } from 'acorn'

/** Something that holds values: an expression, a variable, a field, the result of a function. */
export interface Cell {
  inputs: Edge[]
  outputs: Edge[]
  /** What the values may be. Numbers and booleans are no things, since they hold no text. */
  things: Set<Thing>
  watchers: ((thing: Thing) => void)[]
  /** The expression that it is the value of. */
  node?: AnyNode
  /** That expression makes a new string. */
  makesString?: boolean
  /** Markup that comes through here goes on as plain text. */
  losesMarkup?: boolean
  /** Code here can tell a boxed string from a plain one, so it must be given a plain one. */
  isObserved?: boolean
  /** As an argument, it stands for any number of them. */
  isSpread?: boolean
}

export interface Edge {
  from: Cell
  to: Cell
  /** The value itself goes this way. Otherwise only its text does, as a part of another string. */
  isValue: boolean
}

/** All the objects that one place in the template makes. One `outside` thing stands for the data and all else. */
export interface Thing {
  kind: 'outside' | 'string' | 'object' | 'list' | 'map' | 'function'
  fields: Map<string, Cell>
  /** What is stored under a computed key, or as an item. It may be in any field. */
  anyField: Cell
  allFields: Cell
  keys: Cell
  /** What it gives when it is turned into a string. */
  text?: Cell
  /** The things that its fields are spread into. */
  copies: Thing[]
  callable?: Callable
}

export interface Callable {
  node: AnyNode
  /** A list, as `arguments` is. */
  parameters: Thing
  receiver: Cell
  result: Cell
  /** The expressions that it returns. */
  returns: Cell[]
}

export interface Graph {
  put(cell: Cell, thing: Thing): Cell
  /** Both give `to`. */
  flow(from: Cell, to?: Cell): Cell
  flowText(from: Cell, to?: Cell): Cell
  /** Calls `watcher` once for each thing that the cell holds, or comes to hold. */
  watch(cell: Cell, watcher: (thing: Thing) => void): void
  /** Carries things along the edges until nothing changes. False if that took more steps than were allowed. */
  solve(): boolean
}

export const newCell = (): Cell => ({ inputs: [], outputs: [], things: new Set(), watchers: [] })

export const losingCell = (): Cell => ({ ...newCell(), losesMarkup: true })

export function observe(cell: Cell): Cell {
  cell.isObserved = cell.losesMarkup = true
  return cell
}

export function createGraph(mostSteps: number): Graph {
  const jobs: (() => void)[] = []
  let steps = 0
  const deliver = (cell: Cell, thing: Thing): void => {
    if (cell.things.has(thing)) return
    cell.things.add(thing)
    for (const { to, isValue } of cell.outputs) if (isValue) put(to, thing)
    for (const watcher of cell.watchers) jobs.push(() => watcher(thing))
  }
  const put: Graph['put'] = (cell, thing) => {
    steps++
    if (!cell.things.has(thing)) jobs.push(() => deliver(cell, thing))
    return cell
  }
  const connect = (from: Cell, to: Cell, isValue: boolean): Cell => {
    const edge = { from, to, isValue }
    from.outputs.push(edge)
    to.inputs.push(edge)
    if (isValue) for (const thing of from.things) put(to, thing)
    return to
  }
  return {
    put,
    flow: (from, to = newCell()) => connect(from, to, true),
    flowText: (from, to = newCell()) => connect(from, to, false),
    watch(cell, watcher) {
      cell.watchers.push(watcher)
      for (const thing of cell.things) jobs.push(() => watcher(thing))
    },
    solve() {
      while (jobs.length && steps++ < mostSteps) jobs.pop()?.()
      return !jobs.length
    },
  }
}

/** The cells that `start` leads to, or comes from, over the edges that `follows` allows. `start` is among them. */
export function reach(start: Cell[], way: 'inputs' | 'outputs', follows?: (edge: Edge) => boolean): Set<Cell> {
  const reached = new Set(start)
  for (const cell of reached)
    for (const edge of cell[way]) if (!follows || follows(edge)) reached.add(way === 'inputs' ? edge.from : edge.to)
  return reached
}
