import type { AnyNode, CallExpression, NewExpression, TaggedTemplateExpression } from 'acorn'
import { guardOfCall } from '../guards.ts'
import { globalCalled } from '../resolved.ts'
import { asMethodCall, keyOf, propertyOf, unwrap } from '../tree.ts'
import { losingCell, newCell, observe, type Cell } from './graph.ts'
import { callBack, callBuiltIn } from './methods.ts'
import { nameOfMember } from './objects.ts'
import { callOutside, invoke, lend, type CallSite, type Tracer } from './tracer.ts'

type Invocation = CallExpression | NewExpression | TaggedTemplateExpression

type Model = (tracer: Tracer, args: Cell[], site: CallSite) => Cell | void

export function keysOf({ watch, flowText, makeString }: Tracer, object = newCell()): Cell {
  const keys = makeString(losingCell())
  watch(object, (thing) => flowText(thing.keys, keys))
  return keys
}

function fromEntries(tracer: Tracer, kind: 'map' | 'object', list = newCell()): Cell {
  const { flow, read, watch, field, giveAway } = tracer
  const [made, entries] = [tracer.make(kind), tracer.itemsOf(list)]
  flow(read(entries, '0'), made.keys)
  flow(read(entries, '1'), made.anyField)
  if (kind === 'map') {
    // A map would keep two boxed strings with the same text apart.
    watch(entries, (entry) => entry.kind === 'list' && field(entry, '0').inputs.forEach(({ from }) => giveAway(from)))
    giveAway(read(entries, '0'))
  }
  return tracer.holding(made)
}

/** The global functions that pass values on. A promise is taken for the value that it gives. */
const globals = new Map<string, Model>(
  Object.entries<Model>({
    Array: ({ listOf }, args) => listOf(...args),
    'Array.of': ({ listOf }, args) => listOf(...args),
    'Array.from'(tracer, [source = newCell(), mapper], site) {
      const isArrayLike = source.node?.type === 'ObjectExpression' && source.node.properties.every(keyOf)
      const items = isArrayLike ? tracer.read(source) : tracer.itemsOf(source)
      return tracer.listOf(mapper ? callBack(tracer, { ...site, args: site.args.slice(1) }, [items]) : items)
    },
    Map: (tracer, [list]) => fromEntries(tracer, 'map', list),
    'Object.fromEntries': (tracer, [list]) => fromEntries(tracer, 'object', list),
    'Object.create'(tracer, [prototype = newCell(), fields], site) {
      if (fields) return callOutside(tracer, site)
      return tracer.flow(prototype, tracer.holding(tracer.make('object')))
    },
    'Object.keys': (tracer, [object]) => tracer.listOf(keysOf(tracer, object)),
    'Object.values': ({ listOf, read }, [object = newCell()]) => listOf(read(object)),
    'Object.entries': (tracer, [object = newCell()]) =>
      tracer.listOf(tracer.pairOf(keysOf(tracer, object), tracer.read(object))),
    'Object.assign'(tracer, [target = newCell(), ...sources], site) {
      tracer.watch(target, (thing) =>
        thing === tracer.outside
          ? callOutside(tracer, site)
          : sources.forEach((source) => tracer.copyFields(source, thing)),
      )
      return target
    },
    'Object.freeze': ({ close }, [object = newCell()]) => close(object),
    'Promise.all': ({ listOf, itemsOf }, [list = newCell()]) => listOf(itemsOf(list)),
    'Promise.resolve': (_, [value]) => value,
  }),
)

const spreadOf = ({ itemsOf }: Tracer, list: Cell): Cell => Object.assign(itemsOf(list), { isSpread: true })

const argumentsOf = (tracer: Tracer, nodes: AnyNode[]): Cell[] =>
  nodes.map((node) =>
    node.type === 'SpreadElement' ? spreadOf(tracer, tracer.passed(node.argument)) : tracer.passed(node),
  )

function callValue(tracer: Tracer, site: CallSite, callee: Cell, args = site.args, receiver = site.receiver): void {
  tracer.watch(callee, ({ callable, kind }) => {
    if (callable) {
      site.isResolved = true
      site.targets.push(callable)
      tracer.flow(invoke(tracer, callable, args, receiver), site.result)
    } else if (kind === 'outside') callOutside(tracer, site)
  })
}

function callMethod(tracer: Tracer, site: CallSite, receiver: Cell, name: string | undefined): void {
  const [first, ...rest] = site.args
  // A promise is taken for the value that it gives.
  if (name === 'then' && !rest.length) {
    site.isResolved = true
    return void tracer.flow(callBack(tracer, site, [receiver]), site.result)
  }
  tracer.watch(receiver, (thing) => {
    const self = tracer.holding(thing)
    if (thing.callable && (name === 'call' || name === 'apply')) {
      const args = name === 'call' ? rest : rest.map((list) => spreadOf(tracer, list))
      callValue(tracer, site, self, args, first)
    } else if (name && thing.kind !== 'object' && thing.kind !== 'function' && callBuiltIn(tracer, site, thing, name))
      site.isResolved = true
    else callValue(tracer, site, tracer.read(self, name))
  })
}

/** `list.push.apply(list, items)`, as the call that it makes. */
function asAppliedPush(tracer: Tracer, node: AnyNode): { receiver: Cell; args: Cell[] } | undefined {
  const found = asMethodCall(node)
  const isPush = found?.method === 'apply' && /^(?:push|unshift)$/.test(propertyOf(found.receiver) ?? '')
  const [list, items] = isPush ? found.call.arguments : []
  return list && items && { receiver: tracer.passed(list), args: [spreadOf(tracer, tracer.passed(items))] }
}

export function traceCall(tracer: Tracer, node: Invocation, result: Cell): void {
  const { script, passed, flow, flowText } = tracer
  const callee = unwrap('tag' in node ? node.tag : node.callee)
  const value = passed('tag' in node ? node.tag : node.callee)
  const role = script.roles.get(callee)
  // The strings of a tagged template are plain. A helper that is written as a tag knows what to do with them.
  const strings = (quasi: AnyNode): Cell =>
    role?.type === 'helper' ? newCell() : tracer.listOf(flow(passed(quasi), losingCell()))
  const args =
    'tag' in node
      ? [strings(node.quasi), ...argumentsOf(tracer, node.quasi.expressions)]
      : argumentsOf(tracer, node.arguments)
  const site: CallSite = { node, args, result, targets: [], callbacks: [] }
  const global = globalCalled(script, node)
  const model = globals.get(global ?? '')
  // What a helper returns may be `raw`.
  if (role && 'helper' in role) flowText(value, result)

  const guard = guardOfCall(script, node)
  // These only read their arguments, and no markup of those comes out as markup.
  const hasReplacer = global === 'JSON.stringify' && !!args[1] && args[1].node?.type !== 'Literal'
  if ((guard && !hasReplacer) || global === 'String') {
    args.forEach(observe)
    if (guard !== 'harmless' || role) tracer.makeString(result)
    if (global === 'String') for (const cell of args) flowText(flowText(tracer.textOf(cell), losingCell()), result)
    if (global === 'JSON.stringify') for (const cell of args) flowText(tracer.contentsOf(cell), result)
    if (!global) lend(tracer.lent, node, args)
    return
  }
  if (model && !args.some(({ isSpread }) => isSpread)) return void flow(model(tracer, args, site) ?? newCell(), result)
  tracer.sites.push(site)
  const applied = asAppliedPush(tracer, node)
  if (applied) return callMethod(tracer, Object.assign(site, applied), applied.receiver, 'push')
  if (node.type === 'NewExpression') flow((site.receiver = tracer.read(value, 'prototype')), result)
  else if (callee.type === 'Super') site.receiver = tracer.thisAt(callee)
  else if (callee.type === 'MemberExpression' && !role) {
    site.receiver = passed(callee.object)
    return callMethod(tracer, site, site.receiver, nameOfMember(callee))
  }
  callValue(tracer, site, value)
}
