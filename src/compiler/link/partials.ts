import type { Script } from '../analyze/script.ts'
import { nearest } from '../diagnostics/nearest.ts'
import type { Host, NamePattern, PartialFile, Unit } from '../dialect.ts'
import type { Include } from '../ir/nodes.ts'
import type { Template } from '../ir/template.ts'
import { bodiesOfTemplate, walk } from '../ir/walk.ts'
import { patternsOfName } from './name-patterns.ts'

export type Link =
  /** `isolated`: the partial extends a layout of its own, so it gets none of the blocks in view. */
  | { type: 'fixed'; file: PartialFile; isolated?: boolean }
  /** `open`: the whole name is data, so it may be an imported template instead. */
  | { type: 'chosen'; files: Map<string, PartialFile>; open: boolean }

export type Links = Map<Include, Link>

/** A template of another dialect is found only with its extension. */
const suggest = (name: string, known: string[]): string | undefined =>
  known.find((candidate) => candidate.startsWith(`${name}.`)) ?? nearest(name, known)

const nearby = (host: Host): Map<string, PartialFile> =>
  new Map([...host.match(['./', ''])].map(([name, file]) => [name.slice('./'.length), file]))

export const reportMissingPartial = ({ host, report }: Unit, offset: number, name: string): void =>
  report.missing(offset, 'missing-partial', name, suggest(name, host.near(name)))

function link(unit: Unit, include: Include, patterns: NamePattern[]): Link {
  const { host, report } = unit
  const files = new Map<string, PartialFile>()
  let open = false
  for (const pattern of patterns) {
    const [name = ''] = pattern
    const isFixed = pattern.length === 1
    const isData = pattern.every((part) => !part)
    const file = isFixed && name ? host.find(name) : undefined
    if (file?.isForeign && !file.embed) report.error(include.start, 'not-a-template', name)
    if (file && patterns.length === 1) return { type: 'fixed', file }
    const found = isFixed ? new Map(file && [[name, file]]) : host.match(pattern)
    if (isFixed && name && !file) reportMissingPartial(unit, include.start, name)
    else if (!found.size && !isData) report.missing(include.start, 'missing-partial', pattern.join('*'))
    const isOpen = isData && !isFixed
    for (const entry of include.choosesNearby && isOpen && !found.size ? nearby(host) : found) files.set(...entry)
    open ||= isOpen
  }
  return { type: 'chosen', files, open }
}

/** Finds the file, or the files, that each include may name. */
export function linkPartials(unit: Unit, template: Template, script: Script | undefined): Links {
  const includes = [...(script?.includes.values() ?? [])]
  for (const body of bodiesOfTemplate(template)) walk(body, (node) => node.type === 'Include' && includes.push(node))
  return new Map(
    includes.map((include) => [include, link(unit, include, patternsOfName(include.name, script?.program))]),
  )
}
