import { memoize } from '../analyze/memoize.ts'
import type { Block, Node } from '../ir/nodes.ts'
import type { Caller } from './follow/follower.ts'
import { atStart, type Positions } from './position.ts'
import { filesOf, trailOf, walkerOf, type FindWalker, type Trail, type Walker } from './trail.ts'

/** A body that a render of a template may reach, in that file or another. */
export interface Visit {
  walker: Walker
  at: Positions
  trail: Trail
  /** The blocks that its slots can see. */
  view: Offered[]
  /** Set for a block or a parameter: its offset. */
  start?: number
  /** The last tag of the surveyed template on the way here. */
  via?: { walker: Walker; offset: number }
}

/** A block, as it travels to the slots of other templates. */
interface Offered extends Omit<Block, 'end'> {
  id: number
  walker: Walker
  /** For one that a tag passes to its partial alone: the one of that name that it hides. */
  hides?: Offered[]
}

/** Keeps the work bounded where partials with blocks include each other in many ways. */
export const mostVisits = 20_000

export const isPartOf = (walker: Walker, root: Walker): boolean => (walker.owner ?? walker) === root

/** `undefined` for a name that data gives. */
export function slotOf(node: Caller): string | undefined | false {
  if (node.type === 'Slot') return node.name.type === 'Literal' ? String(node.name.value) : undefined
  return node.type !== 'Parent' && (node.slot ?? false)
}

const keyOfView = (view: Offered[]): string => view.map(({ id }) => id).join()

const withBlocks = (view: Offered[], more: Offered[]): Offered[] =>
  more.length ? [...new Set([...view, ...more])].sort((a, b) => a.id - b.id) : view

/**
 * Follows a template into its partials and layouts, and each block to every slot of its name that can see it. What a
 * partial does in plain text with no blocks is its own matter, and is left out.
 */
export function survey(root: Walker, find: FindWalker | undefined): Visit[] {
  const visits: Visit[] = []
  const seen = memoize<Trail, Set<string>>(() => new Set())
  const known = memoize<Node[], Map<string, Offered>>(() => new Map())
  const offered: Offered[] = []
  const reached = new Set<Node[]>()

  function offer(walker: Walker, { name, body, start }: Omit<Block, 'end'>, hides?: Offered[]): Offered {
    const create = (): Offered => {
      const block = { id: offered.length, walker, name, body, start, hides }
      offered.push(block)
      return block
    }
    // A partial that passes a block to itself would otherwise make a new one at each level.
    return memoize(create, known(body))(known(body).size > 8 ? '' : keyOfView(hides ?? []))
  }

  function add(body: Node[], visit: Omit<Visit, 'trail'>): void {
    const { walker, at } = visit
    const trail = trailOf(walker, body, at, find)
    const passed = new Set([...trail.calls.keys()].map((node) => 'passes' in node && node.passes?.body))
    const own = body === walker.analysis.template.body ? walker.analysis.template.blocks?.definitions : undefined
    const blocks = own?.map((block) => offer(walker, block)) ?? []
    for (const [{ fills, body: inner }, start] of trail.deferred) {
      const block = passed.has(inner) ? undefined : offer(walker, { name: fills ?? '', body: inner, start })
      if (block && fills) blocks.push(block)
    }
    const view = withBlocks(visit.view, blocks)
    reached.add(body)
    if (seen(trail).size < seen(trail).add(keyOfView(view)).size) visits.push({ ...visit, trail, view })
  }

  function expand({ walker, trail, view: outer, via: earlier }: Visit): void {
    for (const [node, at] of trail.calls) {
      const via = isPartOf(walker, root) ? { walker, offset: node.start } : earlier
      const passes = 'passes' in node ? node.passes : undefined
      const isHidden = ({ name }: Offered): boolean => name === passes?.name
      const given = (node.type === 'Include' && node.blocks?.definitions.map((block) => offer(walker, block))) || []
      if (passes) given.push(offer(walker, passes, outer.filter(isHidden)))
      const view = withBlocks(passes ? outer.filter((block) => !isHidden(block)) : outer, given)
      const slot = slotOf(node)
      for (const { name, body, start, hides, walker: home } of slot === false ? [] : view) {
        if (slot !== undefined && slot !== name) continue
        const inside = hides
          ? withBlocks(
              view.filter((block) => block.name !== name),
              hides,
            )
          : view
        add(body, { walker: home, at, view: inside, start, via })
      }
      for (const file of view.length || at !== atStart
        ? filesOf(walker, node)
        : filesOf(walker, node).filter(({ embed }) => embed)) {
        const partial = walkerOf(walker, file, find)
        if (partial) add(partial.analysis.template.body, { walker: partial, at, view, via })
      }
    }
  }

  add(root.analysis.template.body, { walker: root, at: atStart, view: [] })
  for (let done = 0; done < Math.min(visits.length, mostVisits);) {
    for (let visit; done < mostVisits && (visit = visits[done]); done++) expand(visit)
    // A block whose slot is out of sight, and a parameter, start in text.
    for (const { walker, body, start } of offered)
      if (!reached.has(body) && isPartOf(walker, root))
        add(body, { walker, at: atStart, view: visits[0]?.view ?? [], start })
  }
  return visits
}
