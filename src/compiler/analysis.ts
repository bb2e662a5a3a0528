import { analyzeScript, type Script } from './analyze/script.ts'
import { limits } from './diagnostics/limits.ts'
import type { Dialect, Unit } from './dialect.ts'
import { runHtmlPasses } from './html/passes.ts'
import type { Template } from './ir/template.ts'
import { linkPartials, type Links } from './link/partials.ts'
import { lowerScript, type Lowered } from './lower/lower.ts'

/** A template with everything known that an emitter, or a check, needs. */
export interface Analysis {
  unit: Unit
  template: Template
  script: Script | undefined
  /** Present if `script` is. */
  lowered: Lowered | undefined
  links: Links
}

export function analyze(unit: Unit, dialect: Dialect): Analysis {
  if (unit.source.length > limits.size) {
    unit.report.fail(limits.size, 'too-large', 'This template', `${limits.size / 2 ** 20} MB`)
  }
  const template = dialect.parse(unit)
  const readScript = (): Pick<Analysis, 'script' | 'lowered'> => {
    const script = template.script && analyzeScript(unit, template.body, template.script)
    return { script, lowered: script && lowerScript(unit, script) }
  }
  let code = readScript()
  // The passes need the script's branches, and the script is keyed on nodes, so new nodes mean a second reading.
  if (runHtmlPasses(unit, template, code.script, code.lowered)) code = readScript()
  return { unit, template, ...code, links: linkPartials(unit, template, code.script) }
}
