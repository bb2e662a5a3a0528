import type { Analysis } from '../analysis.ts'
import { memoize, once } from '../analyze/memoize.ts'
import type { PlaceWarning } from '../diagnostics/catalogue.ts'
import type { PartialFile } from '../dialect.ts'
import type { Body } from '../ir/expressions.ts'
import type { Node, Print } from '../ir/nodes.ts'
import type { Forms } from '../lower/locals.ts'
import type { DataOutput } from '../lower/output.ts'
import { createPlanner, type PlacedValue } from './fit/listener.ts'
import type { Refusal } from './fit/refusals.ts'
import { createSummaries, type Caller, type Walk } from './follow/follower.ts'
import { followNodes } from './follow/nodes.ts'
import { atStart, holdsText, keyOfPositions, mergeExactly, mergeLikely, union, type Positions } from './position.ts'
import { pastBlock, pastUnknown } from './unknown-output.ts'
import { createChecker } from './warn/listener.ts'

/** What one body of a template does when it starts at some positions. Only `exit` depends on other files. */
export interface Trail {
  exit: Positions
  /** By offset: warnings, or under `contextual` refusals. */
  faults: Map<number, PlaceWarning | Refusal>
  /** Where its partials and slots stand. */
  calls: Map<Caller, Positions>
  /** The bodies in it that are printed somewhere else, with the offsets of their nodes. */
  deferred: Map<Body, number>
  // The rest is noted under `contextual` only.
  values: Map<Print | DataOutput, PlacedValue>
  outsideText: Set<Print>
  /** The expressions and variables that were lowered in a way that does not suit their place. */
  forms: Forms
  /** It prints an array or an object that may have boxed strings inside. */
  printsHeldMarkup?: boolean
}

/** A template, with the walks through it that were made so far. */
export interface Walker {
  analysis: Analysis
  /** The template whose module it is compiled into. Absent if it has its own. */
  owner?: Walker
  embedded(): ReadonlyMap<string, Walker>
  trails(body: Node[]): Map<string, Trail>
}

/** The template with this id, if it can be read. */
export type FindWalker = (id: string) => Walker | undefined

/** Partials inside each other, beyond which one is taken to end where it starts. */
const deepest = 40

export function createWalker(analysis: Analysis, readEmbedded: () => ReadonlyMap<string, Analysis>): Walker {
  const embedded = once(() => new Map([...readEmbedded()].map(([id, inner]) => [id, create(inner, walker)])))
  const create = (own: Analysis, owner?: Walker): Walker => ({
    analysis: own,
    owner,
    embedded,
    trails: memoize(() => new Map()),
  })
  const walker = create(analysis)
  return walker
}

export function filesOf({ analysis }: Walker, node: Caller): PartialFile[] {
  const link = node.type === 'Include' ? analysis.links.get(node) : undefined
  return link?.type === 'fixed' ? [link.file] : [...(link?.files.values() ?? [])]
}

export function walkerOf(from: Walker, { id, embed }: PartialFile, find: FindWalker | undefined): Walker | undefined {
  // Asking for a file also tells the host that the result depends on it.
  const found = find?.(id)
  return embed ? from.embedded().get(id) : found
}

/** Where the output stands after a partial or a block. */
function exitOf(
  walker: Walker,
  node: Caller,
  at: Positions,
  trail: Trail,
  find: FindWalker | undefined,
  depth: number,
): Positions {
  const { links, unit } = walker.analysis
  const { contextual } = unit.settings
  const past = contextual ? pastBlock : pastUnknown
  if (node.type !== 'Include') return past(at)
  const link = links.get(node)
  // Data may choose among hundreds, which are not worth reading for a warning.
  if (depth > deepest || (!contextual && link?.type !== 'fixed' && at === atStart)) return past(at)
  const partials = filesOf(walker, node).map((file) => walkerOf(walker, file, find))
  const isUnseen = partials.includes(undefined) || (link?.type === 'chosen' && link.open)
  if (contextual && isUnseen && !at.every(holdsText)) trail.faults.set(node.start, 'unseen')
  const exits = partials.map((partial) =>
    partial ? trailOf(partial, partial.analysis.template.body, at, find, depth + 1).exit : past(at),
  )
  return exits.reduce(union, isUnseen || !exits.length ? past(at) : [])
}

export function trailOf(walker: Walker, body: Node[], at: Positions, find: FindWalker | undefined, depth = 0): Trail {
  const [known, key] = [walker.trails(body), keyOfPositions(at)]
  const earlier = known.get(key)
  if (earlier) return earlier
  // A template that includes itself meets this trail unfinished, as one that ends where it starts.
  const trail: Trail = {
    exit: at,
    faults: new Map(),
    calls: new Map(),
    deferred: new Map(),
    values: new Map(),
    outsideText: new Set(),
    forms: new Map(),
  }
  known.set(key, trail)

  const { script, lowered, unit, template } = walker.analysis
  const { contextual, escape } = unit.settings
  const { summary, untilSettled } = createSummaries()
  const walk: Walk = {
    script,
    lowered,
    summary,
    isExact: contextual,
    merge: contextual ? mergeExactly : mergeLikely,
    defer: (deferred, { start }) => void trail.deferred.set(deferred, start),
    call(node, from) {
      if (from.length) trail.calls.set(node, union(trail.calls.get(node) ?? [], from))
      return from.length ? exitOf(walker, node, from, trail, find, depth) : from
    },
  }
  const warn = (offset: number, code: PlaceWarning): void =>
    void (trail.faults.has(offset) || trail.faults.set(offset, code))
  trail.exit = untilSettled(() => {
    const unread = new Set(lowered?.boxed.values())
    const listener = contextual ? createPlanner(walk, unread, trail) : createChecker(walk, unread, warn)
    const exit = followNodes(walk, listener, body, at)
    // Markup that no printed value was traced back to is taken to start in text.
    const readsRest = contextual ? trail.printsHeldMarkup : body === template.body
    for (const output of readsRest ? unread : []) listener.output(output, atStart)
    return exit
  })
  if (!escape) for (const found of [trail.faults, trail.values]) found.clear()
  return trail
}
