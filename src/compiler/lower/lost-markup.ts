import type { AnyNode } from 'acorn'
import { reach, type Cell } from '../analyze/flow/graph.ts'
import type { ValueFlow } from '../analyze/flow/trace.ts'
import { memoize } from '../analyze/memoize.ts'
import type { Script } from '../analyze/script.ts'
import { stringOf } from '../analyze/tree.ts'
import type { Unit } from '../dialect.ts'
import type { Include } from '../ir/nodes.ts'

/** Markup in a local variable. It is lost if the partial, or one that it includes, reads that name. */
export interface SharedMarkup {
  include: Include
  name: string
  offsets: number[]
}

/** A part of a tag, an attribute or an entity. `a < b` and `it's` read the same when they are escaped. */
const markup = /<(?:[a-z!/]|$)|^\/?>|["'/]>|=\s*["']|&#?\w{1,32};/i

const textOf = (node: AnyNode): string =>
  node.type === 'TemplateLiteral' ? node.quasis.map(({ value }) => value.cooked).join('x') : (stringOf(node) ?? '')

/** Warns of each literal whose markup may be printed as text. Without `flow`, that is every one that is not HTML yet. */
export function reportLostMarkup(
  { report }: Unit,
  { program }: Script,
  flow: ValueFlow | undefined,
  isHtml: (node: AnyNode) => boolean,
): SharedMarkup[] {
  const literals = new Set(program.nodes.filter((node) => markup.test(textOf(node)) && !isHtml(node)))
  const offsetsIn = (cells: Set<Cell>): number[] =>
    [...cells].flatMap(({ node }) => (node && literals.has(node) ? program.origin(node.start) : []))
  const warn = (offsets: number[]): void => offsets.forEach((offset) => report.warn(offset, 'escaped-markup'))
  if (!flow) warn([...literals].map(({ start }) => program.origin(start)))
  if (!flow || !literals.size) return []

  const printed = reach([flow.printed], 'inputs')
  const losing = [...printed].filter(({ losesMarkup }) => losesMarkup)
  warn(offsetsIn(reach(losing, 'inputs')))

  const literalCells = [...literals].flatMap((node) => flow.cells.get(node) ?? [])
  const withMarkup = reach(literalCells, 'outputs')
  const sources = memoize((cell: Cell) => reach([cell], 'inputs', ({ from }) => withMarkup.has(from)))
  const shared: SharedMarkup[] = []
  for (const { node, name, contents } of flow.shared.filter((value) => withMarkup.has(value.contents))) {
    // Which blocks fill a slot is not known. Markup that the layout itself never prints is surely meant for them.
    if (node.type === 'Slot') warn(offsetsIn(new Set([...sources(contents)].filter((cell) => !printed.has(cell)))))
    else if (name) shared.push({ include: node, name, offsets: offsetsIn(sources(contents)) })
    else warn(offsetsIn(sources(contents)))
  }
  return shared
}
