import { analyzeScript, type Script } from './analyze/script.ts'
import { limits } from './diagnostics/limits.ts'
import type { Dialect, Unit } from './dialect.ts'
import { rewriteText } from './html/rewrite.ts'
import { survey } from './html/survey.ts'
import { createWalker } from './html/trail.ts'
import type { Template } from './ir/template.ts'
import { linkPartials, type Links } from './link/partials.ts'
import { lowerScript, type Lowered } from './lower/lower.ts'

/** A template with everything known that an emitter, or a check, needs. */
export interface Analysis {
  unit: Unit
  dialect: Dialect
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
  if (rewriteText(unit, template, code.script, code.lowered)) code = readScript()
  const analysis = { unit, dialect, template, ...code, links: linkPartials(unit, template, code.script) }
  return unit.settings.contextual ? loweredForPlaces(analysis) : analysis
}

/** How an expression is best lowered can depend on its place, which only the lowered template shows. */
function loweredForPlaces(analysis: Analysis): Analysis {
  const { unit, script } = analysis
  if (!script) return analysis
  const visits = survey(
    createWalker(analysis, () => new Map()),
    undefined,
  )
  const forms = new Map(visits.flatMap(({ trail }) => [...trail.forms]))
  return forms.size ? { ...analysis, lowered: lowerScript(unit, script, forms) } : analysis
}
