import { analyzeScript, type Script } from './analyze/script.ts'
import { limits } from './diagnostics/limits.ts'
import type { Dialect, Unit } from './dialect.ts'
import { runHtmlPasses } from './html/passes.ts'
import type { Template } from './ir/template.ts'
import { linkPartials, type Links } from './link/partials.ts'

/** A template with everything known that an emitter, or a check, needs. */
export interface Analysis {
  unit: Unit
  template: Template
  script: Script | undefined
  links: Links
}

export function analyze(unit: Unit, dialect: Dialect): Analysis {
  if (unit.source.length > limits.size) {
    unit.report.fail(limits.size, 'too-large', 'This template', `${limits.size / 2 ** 20} MB`)
  }
  const template = dialect.parse(unit)
  const readScript = (): Script | undefined => template.script && analyzeScript(unit, template.body, template.script)
  let script = readScript()
  // The passes need the script's branches, and the script is keyed on nodes, so new nodes mean a second reading.
  if (runHtmlPasses(unit, template, script)) script = readScript()
  return { unit, template, script, links: linkPartials(unit, template, script) }
}
