import type { Analysis } from '../../compiler/analysis.ts'
import { TemplateError } from '../../compiler/diagnostics/diagnostic.ts'
import { declare } from '../../compiler/types/declaration.ts'
import { noDependencies, type Dependencies } from '../dependencies.ts'
import { kindOf } from '../paths.ts'
import type { Project } from '../project.ts'
import type { Request } from '../request.ts'
import { createStamper } from './stamps.ts'

/** What is kept of a template from one run to the next. */
interface Entry {
  analysis: Analysis
  dependencies: Dependencies
  stamps: string[]
  /** What each alias in it stood for. */
  aliases: Map<string, string | undefined>
  /** Its declaration, and the templates that it was inferred from. */
  declared?: { text: string; from: Map<string, Analysis | undefined> }
}

const memory = new WeakMap<Project, Map<string, Entry>>()

/** Only a bundler knows an alias. This stands for the file behind one, so the type allows whatever that file reads. */
const unresolved = '/\0/'

/** Gives the text of a template's declaration, or throws the `TemplateError` of it or of one that it includes. */
export function createDeclarer(project: Project, resolve: Request['resolve']): (file: string) => string | undefined {
  const entries = memory.get(project) ?? new Map<string, Entry>()
  memory.set(project, entries)
  const stamp = createStamper()
  const checked = new Map<string, Entry | undefined>()

  const isFresh = (file: string, { dependencies, stamps, aliases }: Entry): boolean =>
    stamp(dependencies).every((now, index) => now === stamps[index]) &&
    [...aliases].every(([name, target]) => resolve?.(name, file) === target)

  function read(file: string): Entry | undefined {
    if (kindOf(file) !== 'file' || !project.dialectOf(file)) return undefined
    const [dependencies, aliases] = [noDependencies(), new Map<string, string | undefined>()]
    dependencies.files.add(file)
    // Stamped before it is analysed, so that an edit in between counts as a change next time.
    stamp(dependencies)
    const analysis = project.analyze(file, {
      dependencies,
      resolve(name, from) {
        const target = resolve?.(name, from)
        aliases.set(name, target)
        return target ?? unresolved + name
      },
    })
    // A template that awaits is imported with a query, and is none the worse for it.
    const errors = analysis.unit.report.diagnostics.filter(
      ({ severity, code }) => severity === 'error' && code !== 'await-needs-async',
    )
    if (errors[0]) throw new TemplateError(errors[0], errors)
    return { analysis, dependencies, aliases, stamps: stamp(dependencies) }
  }

  function entryOf(file: string): Entry | undefined {
    if (checked.has(file)) return checked.get(file)
    const old = entries.get(file)
    const entry = old && isFresh(file, old) ? old : read(file)
    if (entry) entries.set(file, entry)
    else entries.delete(file)
    checked.set(file, entry)
    return entry
  }

  return (file) => {
    const entry = entryOf(file)
    if (!entry) return undefined
    const { analysis, declared } = entry
    if (declared && [...declared.from].every(([id, used]) => entryOf(id)?.analysis === used)) return declared.text
    const from = new Map<string, Analysis | undefined>()
    const text = declare(analysis, (id) => {
      from.set(id, entryOf(id)?.analysis)
      return from.get(id)
    })
    entry.declared = { text, from }
    return text
  }
}
