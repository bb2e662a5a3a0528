import { analyze } from './analysis.ts'
import type { Diagnostic } from './diagnostics/diagnostic.ts'
import type { Dialect, Unit } from './dialect.ts'
import { toEsModule } from './emit/es-module.ts'
import { emitModule, type Emitted } from './emit/module.ts'
import { checkPlaces } from './html/check.ts'
import { createWalker } from './html/trail.ts'
import { analyzeEmbedded } from './link/embedded.ts'
import { checkAcrossFiles, isolateLayouts, outlineOf, reportSharedMarkup, type Neighbours } from './link/outline.ts'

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
  const embedded = analyzeEmbedded(analysis)
  if (around) {
    const outline: Neighbours['outline'] = (id) => {
      const inside = embedded.get(id)
      return inside ? outlineOf(inside) : around.outline(id)
    }
    for (const [id, each] of [[around.id, analysis] as const, ...embedded]) {
      if (!each.links.size) continue
      checkAcrossFiles(id, outlineOf(each), { ...around, outline }, each.unit.report)
      if (each.script) isolateLayouts(each, { ...around, outline })
    }
  }
  reportSharedMarkup(analysis, around)
  const walker = createWalker(analysis, () => embedded)
  const checkEmitted = checkPlaces(walker, around && ((id) => around.outline(id)?.walker))
  const emitted = emitModule(analysis, embedded)
  checkEmitted()
  for (const { report } of emitted.embedded) for (const found of report.diagnostics) unit.report.diagnostics.push(found)
  unit.report.check()
  return emitted
}

export function writeModule(unit: Unit, emitted: Emitted): CompileResult {
  const units = [unit, ...emitted.embedded]
  const { code, mappings } = toEsModule(emitted)
  let map: SourceMap | undefined
  return {
    code,
    warnings: unit.report.diagnostics,
    // Most builds never ask for it.
    get map(): SourceMap {
      return (map ??= {
        version: 3,
        sources: units.map(({ settings }) => settings.filename),
        sourcesContent: units.map(({ source }) => source),
        names: [],
        mappings: mappings(units.map(({ report }) => report.lines())),
      })
    },
  }
}
