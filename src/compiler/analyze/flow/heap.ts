import { losingCell, newCell, observe, type Cell, type Graph, type Thing } from './graph.ts'

export type Heap = ReturnType<typeof createHeap>

/** The methods by which an object becomes a string. `Symbol.toPrimitive` is stored as the first. */
export const conversions = ['toString', 'valueOf']

const isIndex = (key: string | undefined): boolean => key === undefined || /^\d+$/.test(key)

const prototypes = { string: String.prototype, list: Array.prototype, map: Map.prototype, function: Function.prototype }

/** The graph, with the things in it and what can be done to them. An absent key is a computed one. */
export function createHeap(graph: Graph) {
  const { put, flow, flowText, watch } = graph
  const things: Thing[] = []
  const holding = (thing: Thing): Cell => put(newCell(), thing)

  function make(kind: Thing['kind']): Thing {
    const anyField = kind === 'outside' ? losingCell() : newCell()
    const [allFields, keys] = [flow(anyField), losingCell()]
    const thing: Thing = { kind, fields: new Map(), anyField, allFields, keys, copies: [] }
    things.push(thing)
    return thing
  }
  const [outside, string] = [make('outside'), make('string')]
  const [everLent, closed] = [newCell(), newCell()]
  /** What other code may keep and read at any time, so that no boxed string may be in it. */
  const givenAway = losingCell()
  /** The text that outside functions were given, any of which a later call may return. */
  const retained = losingCell()
  /** The text that the template stores in objects of the data. */
  const storedOutside = losingCell()
  for (const cell of [outside.anyField, outside.keys]) put(cell, outside)

  function field(thing: Thing, key: string | undefined): Cell {
    if (key === undefined) return thing.anyField
    const known = thing.fields.get(key)
    if (known) return known
    const cell = thing === outside ? losingCell() : newCell()
    thing.fields.set(key, cell)
    flow(cell, thing.allFields)
    for (const copy of thing.copies) flow(cell, field(copy, key))
    return cell
  }

  /** A new list with these items. */
  function listOf(...items: Cell[]): Cell {
    const list = make('list')
    for (const item of items) flow(item, list.anyField)
    return holding(list)
  }

  function pairOf(first: Cell, second: Cell): Cell {
    const pair = make('list')
    flow(first, field(pair, '0'))
    flow(second, field(pair, '1'))
    return holding(pair)
  }

  /** Notes that the cell may be a string that is made there. */
  const makeString = (cell: Cell): Cell => put(Object.assign(cell, { makesString: true }), string)

  function read(owner: Cell, key?: string): Cell {
    const value = newCell()
    watch(owner, (thing) => {
      const { kind } = thing
      if (key === 'length' && kind !== 'object') return
      if (kind !== 'outside' && kind !== 'object' && key && key !== 'prototype' && key in prototypes[kind])
        put(value, outside)
      if (kind === 'string') return void (isIndex(key) && flow(makeString(flowText(owner, losingCell())), value))
      flow(key === undefined ? thing.allFields : field(thing, key), value)
      if (kind !== 'list' || isIndex(key)) flow(thing.anyField, value)
      // Markup that went into an outside object, such as a set, may come out of any part of it.
      if (kind === 'outside') flowText(owner, value)
    })
    return value
  }

  function giveAway(value: Cell): void {
    if (value.node) observe(value)
    flow(value, givenAway)
  }

  function write(owner: Cell, key: string | undefined, value: Cell): void {
    watch(owner, (thing) => {
      if (thing === outside) giveAway(value)
      if (thing === outside) flowText(value, storedOutside)
      if (thing !== string) flow(value, field(thing, key))
    })
  }

  /** Other code may read all that is in the things of `among`, call them, and put any of them into any other. */
  function open(among: Cell): Cell {
    watch(among, (thing) => {
      if (thing === outside || thing === string) return
      const { callable, allFields } = thing
      for (const part of [allFields, thing.keys]) flow(part, among)
      if (thing.kind !== 'function') flow(among, thing.anyField)
      if (!callable) return
      for (const input of [callable.parameters.anyField, callable.receiver]) flow(among, input)
      flow(callable.result, among)
      flow(callable.result, givenAway)
      callable.returns.forEach(giveAway)
    })
    flowText(among, retained)
    return put(among, outside)
  }
  open(givenAway)
  watch(everLent, (thing) => closed.things.has(thing) && flow(thing.allFields, givenAway))
  watch(closed, (thing) => everLent.things.has(thing) && flow(thing.allFields, givenAway))

  /** `{ ...source }`. */
  function copyFields(source: Cell, target: Thing): void {
    watch(source, (thing) => {
      if (thing === outside) flowText(source, flow(outside.allFields, target.anyField))
      if (thing === outside || thing === string) return
      flow(thing.keys, target.keys)
      flow(thing.anyField, target.anyField)
      thing.copies.push(target)
      for (const [key, cell] of thing.fields) flow(cell, field(target, key))
    })
  }

  /** The value and all that is in it, as plain text. */
  function contentsOf(value: Cell): Cell {
    const all = flow(value, losingCell())
    watch(all, (thing) => {
      for (const part of [thing.allFields, thing.callable?.result ?? thing.keys])
        (thing === outside ? flowText : flow)(part, all)
    })
    return all
  }

  /** Hands values to code that we cannot see, for the time of one call. Gives what that code may make of them. */
  function handOver(values: Cell[]): Cell {
    const among = open(losingCell())
    for (const value of values) flow(value, among)
    watch(among, (thing) => put(everLent, thing))
    return flowText(retained, flow(among))
  }

  /** What a loop over the value visits. */
  function itemsOf(value: Cell): Cell {
    const items = newCell()
    watch(value, (thing) => {
      if (thing.kind === 'map') flow(pairOf(thing.keys, thing.allFields), items)
      else if (thing.kind === 'object') flow(handOver([holding(thing)]), items)
      else if (thing.kind === 'list') flow(thing.allFields, items)
      else if (thing === string) flow(makeString(flowText(value, losingCell())), items)
      else flowText(value, flow(outside.anyField, items))
    })
    return items
  }

  function textOfThing(thing: Thing): Cell {
    if (thing.text) return thing.text
    const text = (thing.text = newCell())
    if (thing === outside) flowText(outside.anyField, text)
    else if (thing.kind === 'list') flowText(textOf(thing.allFields), text)
    for (const key of thing.kind === 'object' ? conversions : []) {
      watch(field(thing, key), ({ callable }) => {
        if (callable) put(callable.receiver, thing)
        if (callable) flowText(callable.result, text)
      })
    }
    return text
  }

  /** The text that the value gives in a string. */
  function textOf(value: Cell): Cell {
    const text = flowText(value)
    watch(value, (thing) => flowText(textOfThing(thing), text))
    return text
  }

  return {
    ...graph,
    outside,
    things,
    givenAway,
    retained,
    storedOutside,
    make,
    holding,
    field,
    listOf,
    pairOf,
    makeString,
    read,
    write,
    itemsOf,
    textOf,
    giveAway,
    handOver,
    copyFields,
    contentsOf,
    /** Notes that the value is frozen or an iterator, so that its contents cannot be unboxed while it is lent. */
    close: (value: Cell): Cell => (flow(value, closed), value),
  }
}
