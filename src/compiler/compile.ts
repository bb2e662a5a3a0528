import { analyze } from './analysis.ts'
import type { Diagnostic } from './diagnostics/diagnostic.ts'
import type { Dialect, Unit } from './dialect.ts'
import { toEsModule } from './emit/formats.ts'
import { emitModule, type Emitted } from './emit/module.ts'
import { checkAcrossFiles, isolateLayouts, outlineOf, type Neighbours } from './link/outline.ts'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

export interface CompileResult {
  /** An ES module. */
  code: string
  readonly map: SourceMap
  warnings: Diagnostic[]
}

/** Throws a `TemplateError` that holds every fault it could find. `around` allows the checks across files. */
export function compileUnit(unit: Unit, dialect: Dialect, around?: Neighbours & { id: string }): Emitted {
  const analysis = analyze(unit, dialect)
  if (around && analysis.links.size) {
    checkAcrossFiles(around.id, outlineOf(analysis), around, unit.report)
    if (analysis.script) isolateLayouts(analysis, around)
  }
  const emitted = emitModule(analysis)
  unit.report.check()
  return emitted
}

export function writeModule({ source, settings, report }: Unit, emitted: Emitted): CompileResult {
  const { code, mappings } = toEsModule(emitted)
  let map: SourceMap | undefined
  return {
    code,
    warnings: report.diagnostics,
    // Most builds never ask for it.
    get map(): SourceMap {
      return (map ??= {
        version: 3,
        sources: [settings.filename],
        sourcesContent: [source],
        names: [],
        mappings: mappings(report.lines()),
      })
    },
  }
}
