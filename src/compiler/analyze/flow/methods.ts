import { reshaping } from '../resolved.ts'
import { words } from '../words.ts'
import { losingCell, newCell, observe, type Cell, type Thing } from './graph.ts'
import { callOutside, invoke, lend, lendArguments, type CallSite, type Tracer } from './tracer.ts'

/** One call of a built-in method, on one of the things that its receiver may be. */
interface Method extends Tracer {
  site: CallSite
  self: Cell
  items: Cell
  keys: Cell
  args: Cell[]
  /** Calls the first argument with these values. */
  visit(...values: Cell[]): Cell
}

type Model = (method: Method) => Cell | void

const models = (groups: Record<string, Model>): ReadonlyMap<string, Model> =>
  new Map(Object.entries(groups).flatMap(([names, model]) => names.split(' ').map((name) => [name, model] as const)))

const visitItems = ({ visit, items, self }: Method): Cell => visit(items, newCell(), self)

/** The values, and the items of those that are arrays. */
function spreadOnce({ flow, flowText, watch, outside }: Method, values: Cell[], all = newCell()): Cell {
  for (const value of values) {
    flow(value, all)
    watch(value, (thing) => thing.kind === 'list' && flow(thing.allFields, all))
    watch(value, (thing) => thing === outside && flowText(outside.anyField, all))
  }
  return all
}

function store({ args, self, write }: Method): void {
  for (const arg of args) write(self, undefined, arg)
}

const listMethods = models({
  map: (method) => method.listOf(visitItems(method)),
  flatMap: (method) => method.listOf(spreadOnce(method, [visitItems(method)])),
  'forEach some every findIndex findLastIndex': (method) => void visitItems(method),
  filter: (method) => (visitItems(method), method.listOf(method.items)),
  'find findLast': (method) => (visitItems(method), method.items),
  sort: ({ visit, items, self }) => (visit(items, items), self),
  toSorted: ({ visit, items, listOf }) => (visit(items, items), listOf(items)),
  'reduce reduceRight'({ visit, items, self, args, flow }) {
    const total = flow(args[1] ?? items)
    return flow(visit(total, items, newCell(), self), total)
  },
  'at pop shift': ({ items }) => items,
  'slice toReversed': ({ items, listOf }) => listOf(items),
  'reverse copyWithin': ({ self }) => self,
  'with toSpliced': ({ items, args, listOf }) => listOf(items, ...args),
  concat: (method) => method.listOf(method.items, spreadOnce(method, method.args)),
  flat(method) {
    const all = method.flow(method.items)
    return method.listOf(spreadOnce(method, [all], all))
  },
  'push unshift': store,
  fill: (method) => (store(method), method.self),
  splice: (method) => (store(method), method.listOf(method.items)),
  'includes indexOf lastIndexOf'(method) {
    method.args.forEach(observe)
    lend(method.lent, method.site.node, [method.self])
  },
})

const iterators = models({
  values: ({ close, listOf, items }) => close(listOf(items)),
  keys: ({ close, listOf, keys }) => close(listOf(keys)),
  entries: ({ close, listOf, pairOf, keys, items }) => close(listOf(pairOf(keys, items))),
})

const mapMethods = models({
  get: ({ args, items }) => (args.forEach(observe), items),
  'has delete clear': ({ args }) => args.forEach(observe),
  set({ args: [key, value], keys, self, flow, write }) {
    if (key) flow(observe(key), keys)
    if (value) write(self, undefined, value)
    return self
  },
  forEach: ({ visit, items, keys, self }) => void visit(items, keys, self),
})

/** Their results hold no text. */
const measuring =
  words(`charCodeAt codePointAt endsWith includes indexOf lastIndexOf localeCompare search startsWith test
  has toFixed toPrecision getTime getFullYear`)

/** Their first argument is looked for, and is no part of the result. */
const searching = words('match matchAll replace replaceAll split')

function callOnString(tracer: Tracer, site: CallSite, self: Cell, name: string): void {
  const { flow, flowText, makeString, textOf } = tracer
  if (reshaping.has(name)) return void makeString(flowText(self, site.result))
  const made = makeString(flowText(self, losingCell()))
  // An object of the data may have a method of this name too. Only the `concat` of a list keeps markup.
  if (name !== 'concat') lendArguments(tracer, site)
  for (const arg of site.args.slice(searching.has(name) ? 1 : 0)) {
    // `list.concat(['<b>'])` on a list of the data is no call on a string.
    flowText(name === 'concat' ? arg : textOf(arg), made)
    tracer.watch(arg, ({ callable }) => {
      if (!callable) return
      flow(made, callable.parameters.anyField)
      flowText(textOf(callable.result), made)
    })
  }
  if (name.startsWith('match')) flowText(made, tracer.put(site.result, tracer.outside))
  else flow(name === 'split' ? tracer.listOf(made) : made, site.result)
}

/** Calls the first argument of a method with these values, and with the second as `this`. */
export function callBack(tracer: Tracer, site: CallSite, values: Cell[]): Cell {
  const [callback = newCell(), receiver] = site.args
  const result = newCell()
  tracer.watch(callback, ({ kind, callable }) => {
    if (callable) {
      site.callbacks.push(callable)
      tracer.flow(invoke(tracer, callable, values, receiver), result)
    } else if (kind === 'outside' && callback.node) {
      lend(tracer.lentToCallbacks, callback.node, [tracer.listOf(...values)])
      tracer.flowText(callback, tracer.flow(tracer.handOver(values.slice(0, 2)), result))
    } else if (kind !== 'outside') callOutside(tracer, site)
  })
  return result
}

/** Follows a call of a built-in method. False if the thing has none of that name that we know. */
export function callBuiltIn(tracer: Tracer, site: CallSite, thing: Thing, name: string): boolean {
  const { kind } = thing
  const { args, receiver = newCell() } = site
  const mayBeString =
    kind === 'string' ||
    (kind === 'outside' && /^(?:slice|concat|split|replace(?:All)?|match(?:All)?|trim\w*|repeat)$/.test(name))
  if (measuring.has(name) && (kind === 'string' || kind === 'outside')) {
    lendArguments(tracer, site)
    return true
  }
  if (mayBeString && name in String.prototype) callOnString(tracer, site, receiver, name)
  if (kind === 'string') return name in String.prototype
  const items = kind === 'outside' ? tracer.flowText(receiver, tracer.flow(thing.anyField)) : thing.allFields
  if (name === 'join' && kind !== 'map' && args.length < 2) {
    for (const part of [items, ...args]) tracer.flowText(tracer.textOf(part), tracer.makeString(site.result))
    return true
  }
  // An object from the data is taken for an array wherever it is used as one.
  const model =
    (kind === 'map' ? mapMethods : listMethods).get(name) ?? (kind === 'outside' ? undefined : iterators.get(name))
  if (!model) return mayBeString
  // The method may move items, so none is known by its index any longer.
  if (kind === 'list') tracer.flow(thing.allFields, thing.anyField)
  const self = tracer.holding(thing)
  const visit = (...values: Cell[]): Cell => callBack(tracer, site, values)
  const result = model({ ...tracer, site, self, items, keys: thing.keys, args, visit })
  if (result) tracer.flow(result, site.result)
  return true
}
