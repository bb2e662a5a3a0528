// HTML that travels as a value was compiled for text: a page on its way to its layout, and what `include()` returned.
// It is known by the name that it is kept under.
import type { AnyNode } from 'acorn'
import type { Script } from '../analyze/script.ts'
import type { Print } from '../ir/nodes.ts'
import { refuse } from './fit/refusals.ts'
import { includeReturnedBy } from './follow/outputs.ts'
import type { Visit } from './survey.ts'
import { filesOf, walkerOf, type FindWalker, type Walker } from './trail.ts'

type VisitsOf = (walker: Walker) => Visit[]

/** The words in the tags that print outside text, in these templates and in all that they include. */
function wordsOutsideText(templates: Walker[], visitsOf: VisitsOf, find: FindWalker | undefined): Set<string> {
  const [reached, words] = [new Set(templates), new Set<string>()]
  for (const template of reached) {
    for (const { walker, trail } of visitsOf(template)) {
      const textOf = ({ start, end }: Print): string => walker.analysis.unit.source.slice(start, end)
      for (const print of trail.outsideText)
        for (const word of textOf(print).split(/[^\w$.]+/)) words.add(word.replace(/^(?:locals|data|this)\./, ''))
      const partials = [...trail.calls.keys()].flatMap((node) => filesOf(walker, node))
      for (const partial of partials.map((file) => walkerOf(walker, file, find)))
        if (partial && !partial.owner) reached.add(partial)
    }
  }
  return words
}

/** The variables, keys and functions that an expression stands in. */
function namesAround({ program }: Script, inner: AnyNode): string[] {
  const names: string[] = []
  for (let node = program.parents.get(inner); node && !program.holes.has(node); node = program.parents.get(node)) {
    const name =
      'id' in node ? node.id : 'key' in node ? node.key : node.type === 'AssignmentExpression' ? node.left : undefined
    if (name) names.push(program.text.slice(name.start, name.end).replace(/["']|^(?:locals|data|this)\./g, ''))
  }
  return names
}

export function checkHandedHtml(root: Walker, visitsOf: VisitsOf, find: FindWalker | undefined): void {
  const { unit, links, script } = root.analysis
  const named = [...links.keys()].flatMap((node) => (node.isLayout ? filesOf(root, node).map(({ id }) => id) : []))
  const layouts = [...named, ...(unit.layouts?.ids() ?? [])].flatMap((id) => find?.(id) ?? [])
  const inLayouts = wordsOutsideText(layouts, visitsOf, find)
  if (['body', ...(unit.layouts?.pieces ?? [])].some((name) => inLayouts.has(name)))
    refuse(unit.report, 0, 'layout-elsewhere')

  const followed = new Set(visitsOf(root).flatMap(({ trail }) => [...trail.calls.keys()]))
  let inReach: Set<string> | undefined
  for (const node of script?.program.nodes ?? []) {
    const include = script && includeReturnedBy(script, node)
    if (!include || followed.has(include)) continue
    const words = (inReach ??= wordsOutsideText([root, ...layouts], visitsOf, find))
    if (namesAround(script, node).some((name) => words.has(name))) refuse(unit.report, include.start, 'stored-partial')
  }
}
