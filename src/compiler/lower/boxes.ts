import type { AnyNode } from 'acorn'
import { reach, type Callable, type Cell, type Edge, type Thing } from '../analyze/flow/graph.ts'
import { conversions } from '../analyze/flow/heap.ts'
import type { ValueFlow } from '../analyze/flow/trace.ts'
import { memoize } from '../analyze/memoize.ts'
import { methodOf, reshaping } from '../analyze/resolved.ts'
import type { Role } from '../analyze/roles.ts'
import type { Script } from '../analyze/script.ts'
import { traitsOf } from '../ir/build.ts'
import { boxedOutputOf } from './boxed-output.ts'
import { buildsText } from './html.ts'
import type { Output } from './output.ts'

// Markup that is stored or passed around is kept at run time as a boxed string: a `String` object that also knows its
// HTML. JavaScript can tell one from a string, so wherever code might look, it is given the plain text.

export interface Boxes {
  /** The output of each expression that makes a boxed string. */
  boxed: Map<AnyNode, Output>
  /** The expressions that may give one. */
  mayBeBoxed: Set<AnyNode>
  /** Those that may give what `raw`, or a helper of the user's, made. */
  mayBeRaw: Set<AnyNode>
  /** Those that may give a boxed string where the value must be a plain one. */
  needsUnboxing: Set<AnyNode>
  /** Those that may give an array or object whose text has markup in it. */
  mayHoldMarkup: Set<AnyNode>
  /** Calls and includes, and the callbacks of array methods, that hand outside code something with boxed strings inside. */
  needsLending: Set<AnyNode>
  lentCallbacks: Set<AnyNode>
  /** What `toString` methods return, which must be a plain string, and the calls that want its markup back. */
  remembered: Set<AnyNode>
  recalled: Set<AnyNode>
}

export const noBoxes = (): Boxes => ({
  boxed: new Map(),
  mayBeBoxed: new Set(),
  mayBeRaw: new Set(),
  needsUnboxing: new Set(),
  mayHoldMarkup: new Set(),
  needsLending: new Set(),
  lentCallbacks: new Set(),
  remembered: new Set(),
  recalled: new Set(),
})

export const mayGiveMarkup = (role: Role): boolean =>
  'helper' in role && (role.helper?.type === 'Import' || traitsOf(role.helper).returns === 'markup')

const passesValue = ({ from, isValue }: Edge): boolean => isValue && !from.isObserved

const nodesOf = (cells: Iterable<Cell>): Set<AnyNode> => new Set([...cells].flatMap(({ node }) => node ?? []))

const holdsAny = ({ things }: Cell, wanted: Set<Thing>): boolean => [...things].some((thing) => wanted.has(thing))

const convertersOf = ({ fields }: Thing): Callable[] =>
  conversions.flatMap((key) => [...(fields.get(key)?.things ?? [])].flatMap(({ callable }) => callable ?? []))

function canBox(script: Script, node: AnyNode): boolean {
  if (node.type === 'Literal') return script.rules.trustsLiterals && buildsText(node)
  const method = methodOf(script, node)?.method ?? ''
  return node.type !== 'CallExpression' || (method === 'join' && node.arguments.length < 2) || reshaping.has(method)
}

/** The expressions that could make a boxed string. One that outside code may keep is marked as losing its markup. */
function findMakers(script: Script, flow: ValueFlow, isHtml: (node: AnyNode) => boolean): Cell[] {
  const makers = [...flow.cells.values()].filter(
    ({ makesString, things, node }) => makesString && things.size && node && !isHtml(node) && canBox(script, node),
  )
  const givenAway = reach([flow.givenAway], 'inputs', passesValue)
  for (const maker of makers) if (givenAway.has(maker)) maker.losesMarkup = true
  return makers
}

/** What `raw`, and the user's helpers, may have a part in. */
function findRaw({ roles }: Script, { cells }: ValueFlow): Set<Cell> {
  const helpers = [...roles].flatMap(([node, role]) => (mayGiveMarkup(role) && cells.get(node)) || [])
  return reach(helpers, 'outputs', ({ to }) => !to.losesMarkup)
}

/** The things that have one of `cells` inside, at any depth. */
function holdersOf(things: Thing[], cells: Set<Cell>): Set<Thing> {
  const own = things.filter(({ kind }) => kind !== 'outside')
  const around = memoize<Thing, Thing[]>(() => [])
  for (const thing of own) for (const inner of thing.allFields.things) around(inner).push(thing)
  const holders = new Set(own.filter(({ allFields }) => cells.has(allFields)))
  for (const holder of holders) for (const outer of around(holder)) holders.add(outer)
  return holders
}

/** An object has markup in its text if its `toString` gives a boxed string, and an array if one of its items has. */
function findMarkupInText({ things, cells }: ValueFlow, boxed: Set<Cell>, raw: Set<Cell>): Set<AnyNode> {
  const objects = new Set(things.filter((thing) => convertersOf(thing).some(({ result }) => boxed.has(result))))
  const lists = things.filter(({ kind }) => kind === 'list')
  const withObjects = lists.map(({ allFields }) => allFields).filter((items) => holdsAny(items, objects))
  const withMarkup = new Set([...objects, ...holdersOf(lists, new Set([...boxed, ...raw, ...withObjects]))])
  return nodesOf(withMarkup.size ? [...cells.values()].filter((cell) => holdsAny(cell, withMarkup)) : [])
}

function findLending(flow: ValueFlow, boxed: Set<Cell>): Pick<Boxes, 'needsLending' | 'lentCallbacks'> {
  const holders = holdersOf(flow.things, boxed)
  const holdsBox = (cell: Cell): boolean => (!cell.node && boxed.has(cell)) || holdsAny(cell, holders)
  const withBoxes = (lent: Map<AnyNode, Cell[]>): Set<AnyNode> =>
    new Set([...lent].flatMap(([node, values]) => (values.some(holdsBox) ? [node] : [])))
  return { needsLending: withBoxes(flow.lent), lentCallbacks: withBoxes(flow.lentToCallbacks) }
}

/** `isHtml` tells the expressions that build HTML by themselves. Marks in `flow` what can keep no markup after all. */
export function findBoxes(script: Script, flow: ValueFlow, isHtml: (node: AnyNode) => boolean): Boxes {
  const makers = findMakers(script, flow, isHtml)
  const converters = new Set(flow.things.flatMap(convertersOf))
  const conversionCalls = flow.sites.filter(({ targets }) => targets.some((target) => converters.has(target)))
  for (const { args, result } of conversionCalls) if (args.length) result.losesMarkup = true

  const wanted = reach([flow.printed], 'inputs', ({ from }) => !from.losesMarkup)
  const raw = findRaw(script, flow)
  const made = makers.filter((cell) => wanted.has(cell) && (script.rules.trustsLiterals || raw.has(cell)))
  const boxed = reach(made, 'outputs', passesValue)
  const recalled = conversionCalls.filter(({ args, result }) => !args.length && boxed.has(result))
  return {
    boxed: new Map([...nodesOf(made)].map((node) => [node, boxedOutputOf(script, node)])),
    mayBeBoxed: nodesOf(boxed),
    mayBeRaw: nodesOf(raw),
    needsUnboxing: nodesOf([...boxed].filter(({ isObserved }) => isObserved)),
    mayHoldMarkup: findMarkupInText(flow, boxed, raw),
    ...findLending(flow, boxed),
    remembered: nodesOf([...converters].flatMap(({ result, returns }) => (boxed.has(result) ? returns : []))),
    recalled: new Set(recalled.map(({ node }) => node)),
  }
}
