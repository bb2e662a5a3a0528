import { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import type { ModuleImport } from '../compiler/emit/module.ts'
import type { Mode } from '../compiler/settings.ts'
import { parsePartialImport } from '../engine/partial-import.ts'
import { noDependencies, type Dependencies } from '../project/dependencies.ts'
import { resolvePackage } from '../project/packages.ts'
import type { Project } from '../project/project.ts'

/** One template in one mode. Its imports name files by their real paths. */
export interface Compiled {
  file: string
  mode: Mode
  /** Absent after an error. */
  result?: ReturnType<Project['compile']>
  diagnostics: Diagnostic[]
}

export interface Graph {
  /** What was read for the templates so far. */
  dependencies: Dependencies
  get(file: string, mode: Mode): Compiled
  /** The partial behind one of a template's imports, if it is one. */
  partialOf(entry: ModuleImport): Compiled | undefined
  /** These templates and every partial that they may reach. */
  reach(starts: Compiled[]): Compiled[]
}

/** Compiles each template once for each mode, and goes on after an error. */
export function createGraph(project: Project): Graph {
  const known = new Map<string, Compiled>()
  const dependencies = noDependencies()
  /** The files that templates import by their real paths: partials and helpers. */
  const targets = new Set<string>()

  function specifier(target: string): string {
    targets.add(target)
    return target
  }

  function compile(file: string, mode: Mode): Compiled {
    try {
      const result = project.compile(file, { settings: { mode }, dependencies, specifier, resolve: resolvePackage })
      return { file, mode, result, diagnostics: result.unit.report.diagnostics }
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error
      return { file, mode, diagnostics: error.diagnostics }
    }
  }

  const graph: Graph = {
    dependencies,
    get(file, mode) {
      const compiled = known.get(`${mode} ${file}`) ?? compile(file, mode)
      known.set(`${mode} ${file}`, compiled)
      return compiled
    },
    partialOf({ from }) {
      const { id: file, mode } = parsePartialImport(from)
      return targets.has(file) && project.dialectOf(file) ? graph.get(file, mode) : undefined
    },
    reach(starts) {
      const reached = new Set(starts)
      for (const { result } of reached) {
        for (const entry of result?.emitted.imports ?? []) {
          const partial = graph.partialOf(entry)
          if (partial) reached.add(partial)
        }
      }
      return [...reached]
    },
  }
  return graph
}
