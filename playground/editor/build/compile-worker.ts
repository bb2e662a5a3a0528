import {
  compile,
  TemplateError,
  type CompileOptions,
  type CompileResult,
  type Diagnostic,
} from 'unplugin-templates/compiler'
import { failure, placeAt, type Problem } from '../problem.ts'
import { serve } from './jobs.ts'
import { splitModule } from './module-parts.ts'

export interface CompileJob {
  source: string
  options: CompileOptions
}

export interface Compiled {
  /** Absent after an error. */
  module?: CompileResult
  problems: Problem[]
}

const toProblem = ({ severity, problem, fix, line, column }: Diagnostic): Problem => ({
  source: 'template',
  severity,
  text: problem,
  fix,
  place: { line, column },
})

/** An import has no place in the source map, so the error goes where the template spells the file's name. */
function missingFile(source: string, specifier: string): Problem {
  const name = specifier.replace(/^\.\/|\.\w+$/g, '')
  const escaped = name.replace(/[^\w\s]/g, '\\$&')
  const asked = new RegExp(`(?<=(?:[{[]>|<%@|\\b(?:include|extends?|name))[\\s(:"'./]{0,9})${escaped}`)
  const offset = asked.exec(source)?.index ?? source.indexOf(name)
  return failure(`This imports "${specifier}", but the editor holds only one file.`, {
    fix: 'Write its content here. The shop shows partials and layouts at work.',
    place: offset < 0 ? undefined : placeAt(source, offset),
  })
}

serve(({ source, options }: CompileJob): Compiled => {
  try {
    const module = compile(source, options)
    const files = splitModule(module.code).imports.filter(({ from }) => from !== 'unplugin-templates/runtime')
    const problems = [...files.map(({ from }) => missingFile(source, from)), ...module.warnings.map(toProblem)]
    return { module: files.length ? undefined : module, problems }
  } catch (error) {
    if (error instanceof TemplateError) return { problems: error.diagnostics.map(toProblem) }
    throw error
  }
})
