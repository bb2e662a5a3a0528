import { TemplateError, type Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import type { ModuleImport } from '../compiler/emit/module.ts'
import { streamTarget } from '../compiler/emit/stream-target.ts'
import type { Mode } from '../compiler/settings.ts'
import { noDependencies, type Dependencies } from '../project/dependencies.ts'
import type { Project } from '../project/project.ts'
import { resolvePackage } from '../project/packages.ts'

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
  partialOf(from: Compiled, entry: ModuleImport): Compiled | undefined
  /** These templates and every partial that they may reach. */
  reach(starts: Compiled[]): Compiled[]
}

/** Compiles each template once for each mode, and goes on after an error. */
export function createGraph(project: Project): Graph {
  const known = new Map<string, Compiled>()
  const dependencies = noDependencies()
  const targets = new Set<string>()
  const specifier = (target: string): string => (targets.add(target), target)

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
    partialOf(_, { from }) {
      const mode = from.endsWith(streamTarget.query) ? 'async' : 'string'
      const file = mode === 'string' ? from : from.slice(0, -streamTarget.query.length)
      if (!targets.has(file) || !project.dialectOf(file)) return undefined
      return graph.get(file, mode)
    },
    reach(starts) {
      const reached = new Set(starts)
      for (const from of reached)
        for (const entry of from.result?.emitted.imports ?? []) reached.add(graph.partialOf(from, entry) ?? from)
      return [...reached]
    },
  }
  return graph
}
