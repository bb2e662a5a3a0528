import type { AnyNode } from 'acorn'
import type { Analysis } from '../analysis.ts'
import { nearest } from '../diagnostics/nearest.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Include, Node } from '../ir/nodes.ts'
import type { Script } from '../analyze/script.ts'
import { closest, isFunction } from '../analyze/tree.ts'
import { TemplateError } from '../diagnostics/diagnostic.ts'
import { createWalker, type Walker } from '../html/trail.ts'
import { analyzeEmbedded, type EmbeddedFiles } from './embedded.ts'
import { bodiesOfTemplate, walk } from '../ir/walk.ts'

/** What checks across files need to know of a template. Files are named by their ids. */
export interface Outline {
  /** The includes that every render reaches. */
  certain: { id: string; offset: number }[]
  /** Every file that it may include. */
  included: string[]
  /** Those of them that it names outright. */
  named: string[]
  layouts: { id: string; blocks: { name: string; offset: number }[] }[]
  slots: string[]
  /** Data names one of its slots. */
  anySlot: boolean
  /** Its text, to tell whether it may read a name. */
  source: string
  /** Follows the place in the HTML through it. */
  walker: Walker
}

const certainNodes = (nodes: Node[]): Include[] =>
  nodes.flatMap((node) =>
    node.type === 'With' || node.type === 'Let' ? certainNodes(node.body) : node.type === 'Include' ? [node] : [],
  )

const transparent = new Set(['ExpressionStatement', 'ParenthesizedExpression', 'CallExpression'])

function certainInScript({ program, includes }: Script): Include[] {
  const returns = program.nodes.some(
    (node) => node.type === 'ReturnStatement' && closest(program, node, isFunction) === program.root,
  )
  const isCertain = (node: AnyNode): boolean => {
    const block = closest(program, node, ({ type }) => !transparent.has(type))
    return !returns && block !== undefined && program.parents.get(block) === program.root
  }
  return [...program.holes, ...includes].flatMap(([at, node]) =>
    node.type === 'Include' && isCertain(at) ? [node] : [],
  )
}

/** A file with faults of its own reports them when it is compiled. */
function embeddedIn(analysis: Analysis): EmbeddedFiles {
  try {
    return analyzeEmbedded(analysis)
  } catch (error) {
    if (error instanceof TemplateError) return new Map()
    throw error
  }
}

export function outlineOf(analysis: Analysis): Outline {
  const { unit, template, script, links } = analysis
  const outline: Outline = {
    certain: [],
    included: [],
    named: [],
    layouts: [],
    slots: [],
    anySlot: false,
    source: unit.source,
    walker: createWalker(analysis, () => embeddedIn(analysis)),
  }
  const certain = new Set(script ? certainInScript(script) : certainNodes(template.body))
  for (const [include, link] of links) {
    if (link.type === 'chosen') {
      for (const { id } of link.files.values()) outline.included.push(id)
      outline.anySlot ||= link.open
      continue
    }
    const { id } = link.file
    outline.included.push(id)
    outline.named.push(id)
    if (certain.has(include)) outline.certain.push({ id, offset: include.start })
    const blocks = include.blocks?.definitions.map(({ name, start }) => ({ name, offset: start }))
    if (blocks?.length) outline.layouts.push({ id, blocks })
  }
  for (const body of bodiesOfTemplate(template)) {
    walk(body, (node) => {
      if (node.type !== 'Slot') return
      if (node.name.type === 'Literal') outline.slots.push(String(node.name.value))
      else outline.anySlot = true
    })
  }
  return outline
}

export interface Neighbours {
  /** `undefined` for a file with faults of its own. */
  outline(id: string): Outline | undefined
  label(id: string): string
}

/** The way from `start` back to `id` through includes that are always reached. */
function findCycle(id: string, start: string, neighbours: Neighbours): string[] | undefined {
  const cameFrom = new Map<string, string | undefined>([[start, undefined]])
  for (const current of cameFrom.keys()) {
    if (current === id) {
      const path: string[] = []
      for (let step: string | undefined = id; step !== undefined; step = cameFrom.get(step)) path.unshift(step)
      return [id, ...path]
    }
    for (const next of neighbours.outline(current)?.certain ?? [])
      if (!cameFrom.has(next.id)) cameFrom.set(next.id, current)
  }
  return undefined
}

/** The slots of a layout and of all that it includes, or `undefined` where they cannot all be known. */
function slotsBelow(layout: string, neighbours: Neighbours): Set<string> | undefined {
  const slots = new Set<string>()
  const files = new Set([layout])
  for (const id of files) {
    const outline = neighbours.outline(id)
    if (!outline || outline.anySlot) return undefined
    for (const slot of outline.slots) slots.add(slot)
    for (const next of outline.included) files.add(next)
  }
  return slots
}

export function checkAcrossFiles(id: string, outline: Outline, neighbours: Neighbours, report: Reporter): void {
  const checked = new Set<string>()
  for (const include of outline.certain) {
    const cycle = checked.has(include.id) ? undefined : findCycle(id, include.id, neighbours)
    if (cycle) report.error(include.offset, 'endless-include', cycle.map(neighbours.label))
    checked.add(include.id)
  }
  for (const layout of outline.layouts) {
    const slots = slotsBelow(layout.id, neighbours)
    for (const { name, offset } of layout.blocks) {
      if (slots && !slots.has(name)) report.warn(offset, 'unused-block', name, nearest(name, slots))
    }
  }
}

export function isolateLayouts({ links }: Analysis, neighbours: Neighbours): void {
  for (const [include, link] of links) {
    if (link.type === 'fixed' && link.file.sharesStack && !include.blocks)
      link.isolated = !!neighbours.outline(link.file.id)?.layouts.length
  }
}

/** Warns of markup in a variable that a partial may print. With no `neighbours`, any partial may. */
export function reportSharedMarkup({ unit, lowered, links }: Analysis, neighbours: Neighbours | undefined): void {
  for (const { include, name, offsets } of lowered?.sharedMarkup ?? []) {
    const link = links.get(include)
    const files = new Set(
      link?.type === 'fixed' ? [link.file.id] : [...(link?.files.values() ?? [])].map(({ id }) => id),
    )
    let isRead = link?.type === 'chosen' && link.open
    for (const id of files) {
      const outline = neighbours?.outline(id)
      isRead ||= !outline || outline.source.split(/[^\p{L}\w$]+/u).includes(name)
      for (const next of outline?.included ?? []) files.add(next)
    }
    if (isRead) for (const offset of offsets) unit.report.warn(offset, 'escaped-markup')
  }
}
