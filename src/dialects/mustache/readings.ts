import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import { branch } from '../../compiler/ir/build.ts'
import type { Variable } from '../../compiler/ir/expressions.ts'
import type { Node, Span } from '../../compiler/ir/nodes.ts'
import { hasTags, standsAlone, wholeOf, type Group, type Item, type Line, type Range } from './lines.ts'

// When a lambda renders the text of its section, mustache.js reads that text as a template of its own. So the lines on
// which the section opens and closes have a second reading, without what stands outside the section:
// `<p>{{#a}} {{>b}}{{/a}}` prints its space if `a` is true, but not if `a` is a lambda, whose text is a partial that stands alone.

/** A section that is being lowered. */
export interface Enclosing {
  group: Group
  outer: Enclosing | undefined
  report: Reporter
  /** Set if its body must know whether a lambda renders it. */
  isInLambda?: Variable
  /** The whitespace that the runtime puts back for a lambda, as `mustacheLines` takes it. */
  edges: number
}

/** The bits of `edges`. */
const firstLineEdge = 1
const lastLineEdge = 2

interface Reading {
  section: Enclosing
  range: Range
}

/** From the innermost section outward. */
function readingsOf(line: Line, innermost: Enclosing | undefined): Reading[] {
  const readings: Reading[] = []
  for (let section = innermost; section; section = section.outer) {
    const { open, close } = section.group
    if (open.line !== line && close.line !== line) break
    const range: Range = [
      open.line === line ? open.index + 1 : 0,
      close.line === line ? close.index : line.items.length,
    ]
    readings.push({ section, range })
  }
  return readings
}

/** Nodes for each way in which the item's line is read, under a test where they differ. */
export function byReading<Outcome>(
  { line }: Item,
  span: Span,
  innermost: Enclosing | undefined,
  read: (range: Range) => Outcome,
  lower: (outcome: Outcome) => Node[],
): Node[] {
  const usual = read(wholeOf(line))
  const usualKey = JSON.stringify(usual)
  let nodes = lower(usual)
  let differs = false
  for (const { section, range } of readingsOf(line, innermost).toReversed()) {
    const outcome = read(range)
    differs ||= JSON.stringify(outcome) !== usualKey
    if (!differs) continue
    section.report.count(span.start)
    section.isInLambda ??= { type: 'Variable', name: 'isInLambda' }
    nodes = [branch(span, section.isInLambda, lower(outcome), nodes)]
  }
  return nodes
}

/** The usual case, which needs no test: the whitespace beside a section's own tag, which only its lambda keeps. */
function edgeOf({ line }: Item, innermost: Enclosing | undefined): number {
  const [own, ...others] = readingsOf(line, innermost)
  if (!own || hasTags(line, own.range) || !standsAlone(line, wholeOf(line))) return 0
  const { open, close } = own.section.group
  if (open.line === close.line || !others.every(({ range }) => standsAlone(line, range))) return 0
  return line === open.line ? firstLineEdge : lastLineEdge
}

/** `node` is whitespace, which is left out where its line stands alone. */
export function unlessAlone(item: Item, innermost: Enclosing | undefined, node: Node): Node[] {
  const edge = edgeOf(item, innermost)
  if (edge && innermost) {
    innermost.edges |= edge
    return []
  }
  return byReading(
    item,
    node,
    innermost,
    (range) => standsAlone(item.line, range),
    (isAlone) => (isAlone ? [] : [{ ...node }]),
  )
}
