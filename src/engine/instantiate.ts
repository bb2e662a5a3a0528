import { decode, type SourceMapMappings } from '@jridgewell/sourcemap-codec'
import type { Lines } from '../compiler/diagnostics/lines.ts'
import type { Unit } from '../compiler/dialect.ts'
import { newline, object, property } from '../compiler/emit/code.ts'
import { layOut, type LaidOut } from '../compiler/emit/layout.ts'
import { runtimeSpecifier, type Emitted, type ModuleImport } from '../compiler/emit/module.ts'
import * as runtime from '../../runtime/index.ts'

export interface SourceFile {
  /** The file, or the name that it was given. */
  name: string
  lines(): Lines
}

const sourceOf = ({ settings, report }: Unit): SourceFile => ({ name: settings.filename, lines: report.lines })

/** A template that is ready to run, and what it takes to locate an exception in it. */
export interface Instance {
  exports: Record<string, Function>
  /** The template, and then each file that is compiled into it. */
  sources: [SourceFile, ...SourceFile[]]
  /** What stack traces call its code. */
  url: string
  mappings(): SourceMapMappings
  /** Those that a render has reached. */
  partials: Set<Instance>
}

/** `new Function` puts its parameters on two lines before the body. */
export const headerLines = 2

const runtimeExports: ReadonlyMap<string, unknown> = new Map(Object.entries(runtime))

let instanceCount = 0

/** The body of a function that takes the imports, in order, and returns the exports. */
function toFunctionSource({ statements, exports }: Emitted): LaidOut {
  const result = object([...exports].map(([name, local]) => property(name, local)))
  return layOut(['"use strict";', ...statements, `return ${result};`].join(newline + newline))
}

/** Runs the same code that a bundler would get, with its imports handed in. This needs `unsafe-eval` under a CSP. */
export function instantiate(
  unit: Unit,
  emitted: Emitted,
  link: (entry: ModuleImport, partials: Set<Instance>) => unknown,
): Instance {
  const partials = new Set<Instance>()
  const values = emitted.imports.map((entry) =>
    entry.from === runtimeSpecifier ? runtimeExports.get(entry.name) : link(entry, partials),
  )
  const { code, mappings } = toFunctionSource(emitted)
  const url = `template-${++instanceCount}`
  const make = new Function(...emitted.imports.map(({ local }) => local), `${code}\n//# sourceURL=${url}`)
  const sources: Instance['sources'] = [sourceOf(unit), ...emitted.embedded.map(sourceOf)]
  let rows: SourceMapMappings | undefined
  return {
    exports: make(...values),
    sources,
    url,
    mappings: () => (rows ??= decode(mappings(sources.map(({ lines }) => lines())))),
    partials,
  }
}
