import type { AnyNode } from 'acorn'
import { reach, type Callable, type Cell, type Edge, type Thing } from '../analyze/flow/graph.ts'
import { conversions } from '../analyze/flow/heap.ts'
import type { ValueFlow } from '../analyze/flow/trace.ts'
import { memoize } from '../analyze/memoize.ts'
import { methodOf, reshaping } from '../analyze/resolved.ts'
import type { Role } from '../analyze/roles.ts'
import type { Script } from '../analyze/script.ts'
import { traitsOf } from '../ir/build.ts'
import { buildsText } from './html.ts'

// Markup that is stored or passed around is kept at run time as a boxed string: a `String` object that also knows its
// HTML. JavaScript can tell one from a string, so wherever code might look, it is given the plain text.

export interface Boxes {
  /** The expressions that make a boxed string. */
  made: Set<AnyNode>
  /** The expressions that may give one. */
  mayBeBoxed: Set<AnyNode>
  /** Those of them whose value must be a plain string. */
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
  made: new Set(),
  mayBeBoxed: new Set(),
  needsUnboxing: new Set(),
  mayHoldMarkup: new Set(),
  needsLending: new Set(),
  lentCallbacks: new Set(),
  remembered: new Set(),
  recalled: new Set(),
})

const passesValue = ({ from, isValue }: Edge): boolean => isValue && !from.isObserved

function canBox(script: Script, node: AnyNode): boolean {
  if (node.type === 'Literal') return script.rules.trustsLiterals && buildsText(node)
  const method = methodOf(script, node)?.method ?? ''
  return node.type !== 'CallExpression' || (method === 'join' && node.arguments.length < 2) || reshaping.has(method)
}

/** The things that have one of `cells` inside, at any depth. */
function holdersOf(things: Thing[], cells: Set<Cell>): Set<Thing> {
  const around = memoize<Thing, Thing[]>(() => [])
  for (const thing of things)
    if (thing.kind !== 'outside') for (const inner of thing.allFields.things) around(inner).push(thing)
  const holders = new Set(things.filter(({ kind, allFields }) => kind !== 'outside' && cells.has(allFields)))
  for (const holder of holders) for (const outer of around(holder)) holders.add(outer)
  return holders
}

const convertersOf = ({ fields }: Thing): Callable[] =>
  conversions.flatMap((key) => [...(fields.get(key)?.things ?? [])].flatMap(({ callable }) => callable ?? []))

/** What `raw`, and the user's helpers, may have a part in. */
function findRaw({ roles }: Script, { cells }: ValueFlow): Set<Cell> {
  const helpers = [...roles].flatMap(([node, role]) => (mayGiveMarkup(role) && cells.get(node)) || [])
  return reach(helpers, 'outputs', ({ to }) => !to.losesMarkup)
}

export const mayGiveMarkup = (role: Role): boolean =>
  'helper' in role && (role.helper?.type === 'Import' || traitsOf(role.helper).returns === 'markup')

/** `isHtml` tells the expressions that build HTML by themselves. Marks in `flow` what can keep no markup after all. */
export function findBoxes(script: Script, flow: ValueFlow, isHtml: (node: AnyNode) => boolean): Boxes {
  const nodesOf = (cells: Iterable<Cell>): Set<AnyNode> => new Set([...cells].flatMap(({ node }) => node ?? []))
  const cells = [...flow.cells.values()]
  const makers = cells.filter(
    ({ makesString, things, node }) => makesString && things.size && node && !isHtml(node) && canBox(script, node),
  )
  const givenAway = reach([flow.givenAway], 'inputs', passesValue)
  for (const maker of makers) if (givenAway.has(maker)) maker.losesMarkup = true
  const converters = new Set(flow.things.flatMap(convertersOf))
  const conversionCalls = flow.sites.filter(({ targets }) => targets.some((target) => converters.has(target)))
  for (const { args, result } of conversionCalls) if (args.length) result.losesMarkup = true

  const wanted = reach([flow.printed], 'inputs', ({ from }) => !from.losesMarkup)
  const raw = findRaw(script, flow)
  const made = makers.filter((cell) => wanted.has(cell) && (script.rules.trustsLiterals || raw.has(cell)))
  const boxed = reach(made, 'outputs', passesValue)
  const holders = holdersOf(flow.things, boxed)
  const remembering = [...converters].filter(({ result }) => boxed.has(result))
  const converted = new Set(flow.things.filter((thing) => convertersOf(thing).some(({ result }) => boxed.has(result))))
  const lists = flow.things.filter(({ kind }) => kind === 'list')
  const inText = new Set([
    ...boxed,
    ...raw,
    ...lists
      .map(({ allFields }) => allFields)
      .filter(({ things }) => [...things].some((thing) => converted.has(thing))),
  ])
  const withMarkup = new Set([...converted, ...holdersOf(lists, inText)])
  const holdsBox = (cell: Cell): boolean =>
    (!cell.node && boxed.has(cell)) || [...cell.things].some((thing) => holders.has(thing))
  const lending = (lent: Map<AnyNode, Cell[]>): Set<AnyNode> =>
    new Set([...lent].filter(([, values]) => values.some(holdsBox)).map(([node]) => node))
  return {
    made: nodesOf(made),
    mayBeBoxed: nodesOf(boxed),
    needsUnboxing: nodesOf([...boxed].filter(({ isObserved }) => isObserved)),
    mayHoldMarkup: nodesOf(
      withMarkup.size ? cells.filter(({ things }) => [...things].some((thing) => withMarkup.has(thing))) : [],
    ),
    needsLending: lending(flow.lent),
    lentCallbacks: lending(flow.lentToCallbacks),
    remembered: nodesOf(remembering.flatMap(({ returns }) => returns)),
    recalled: new Set(
      conversionCalls.filter(({ args, result }) => !args.length && boxed.has(result)).map(({ node }) => node),
    ),
  }
}
