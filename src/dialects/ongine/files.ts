import { createReporter, type Reporter } from '../../compiler/diagnostics/reporter.ts'
import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { PartialFile } from '../../compiler/dialect.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { limits } from '../../compiler/diagnostics/limits.ts'
import { extensionOf } from '../table.ts'
import { parseJson, type Json } from '../shared/json.ts'
import { spanIn, type Compilation, type Context, type File } from './context.ts'

export interface FoundFile extends PartialFile {
  /** What the host knows it by. */
  name: string
  /** `undefined` where the host has no files and only guesses that this one exists. */
  file: File | undefined
}

export const fileOf = (id: string, label: string, source: string, report: Reporter): File => ({
  id,
  label,
  source,
  report,
  mayBePretty: source.includes('"pretty"'),
})

export const parseFile = ({ source, report }: File): Json | undefined =>
  source.trim() ? parseJson(source, report) : undefined

/** Labels are paths below the project's folder, which the template's own two names give away. */
function labelOf({ unit }: Compilation, id: string, name: string): string {
  const { filename, label } = unit.settings
  const project = filename.endsWith(label) ? filename.slice(0, -label.length) : ''
  return project && id.startsWith(project) ? id.slice(project.length) : id === name ? id : id.replace(/.*\//, '')
}

function open(compilation: Compilation, name: string): FoundFile | undefined {
  const { host, settings } = compilation.unit
  if (!compilation.partials.has(name)) {
    const found = host.find(name)
    const read = found && host.read(name)
    const source = read?.text.replace(/^\ufeff/, '') ?? ''
    const file =
      read && fileOf(read.id, labelOf(compilation, read.id, name), source, createReporter(source, read.id, settings))
    compilation.partials.set(name, found && { ...found, name, file })
  }
  return compilation.partials.get(name)
}

/** The folder that holds the last `folder` in a path, with its slash. */
function above(path: string, folder: string): string | undefined {
  const index = `/${path}`.lastIndexOf(`/${folder}/`)
  return index < 0 ? undefined : path.slice(0, index)
}

/** Whether the file lies in the folder of inlays, and not in a project that is itself below a folder of that name. */
export function isInlay({ unit, defaults }: Compilation, path: string): boolean {
  const home = above(path, defaults.inlays)
  return home !== undefined && unit.host.find(path.slice(home.length)) !== undefined
}

export const pathIn = (folder: string, name: string, extension: string): string =>
  `${folder}/${name}${extension && `.${extension}`}`

export function findFile(context: Context, folder: string, name: string): FoundFile | undefined {
  const { compilation, options, file, anchor } = context
  const { inlays, wraps } = compilation.defaults
  const paths = [pathIn(folder, name, options.extension), ...(extensionOf(name) ? [pathIn(folder, name, '')] : [])]
  // The host searches from the template, but a file must find the same inlays here as when it is imported.
  const home = anchor && /^[^./]/.test(folder) && (above(file.id, inlays) ?? above(file.id, wraps))
  for (const path of home ? [...paths.map((bare) => home + bare), ...paths] : paths) {
    const found = open(compilation, path)
    if (found) return found
  }
  return undefined
}

export function failMissing({ file, compilation }: Context, span: Span, path: string): never {
  return file.report.fail(span.start, 'missing-partial', path, nearest(path, compilation.unit.host.near(path)))
}

/** Inlays that each use the next one twice would otherwise double the template at every step. */
export function countSize({ compilation, file }: Context, span: Span, { source }: File): void {
  compilation.size += source.length
  if (compilation.size > limits.size)
    file.report.fail(span.start, 'too-large', 'This template with its inlays', `${limits.size / 2 ** 20} MB`)
}

/** The context in which to compile another file in place. */
export function enter(context: Context, span: Span, file: File): Context {
  countSize(context, span, file)
  return { ...context, file, chain: [...context.chain, file], anchor: spanIn(context, span) }
}
