import type { CompileResult } from '../compiler/compile.ts'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.ts'
import { groupWarnings } from '../engine/group-warnings.ts'
import type { Options } from '../options/project.ts'
import { addNew } from '../project/add-new.ts'
import { findHelperSources } from '../project/helpers/sources.ts'
import { createFilter, type ModuleId } from '../project/module-ids.ts'
import { real, slash } from '../project/paths.ts'
import type { Project } from '../project/project.ts'
import { createDeclarationWriter } from './declaration-writer.ts'
import { createLazyProject, loadTemplate, type LoadContext } from './loader.ts'

/** What one build or one dev server holds. A plugin object may serve several at once, and holds only its options. */
export interface Session {
  options: Options
  project: Project
  development: boolean
  /** Matches every id that may be a template. */
  filter: RegExp
  /** Catches up with the disk. Every bundler awaits it when a build starts, and again after a watched change. */
  sync(): Promise<void>
  isTemplate(id: ModuleId): boolean
  /** The options ask for this file, so it is ours even if another tool would take it. */
  isNamed(file: string): boolean
  isHelperSource(file: string): boolean
  /** Compiles a template and keeps its warnings. */
  load(id: ModuleId, context: LoadContext): Promise<CompileResult>
  /** The warnings since the last call, one for each code. `kept` are those of templates that came from a cache. */
  takeWarnings(kept?: Diagnostic[]): Diagnostic[]
  /** A fault in the options, the helpers or a locale fails every template. It is reported once in each build. */
  isFirstReport(fault: string): boolean
  /** What `isFirstReport` has been given in this build. */
  faults: ReadonlySet<string>
}

export function createSession(
  options: Options,
  root = process.cwd(),
  development = process.env.NODE_ENV === 'development',
): Session {
  const warnings: Diagnostic[] = []
  const faults = new Set<string>()
  const types = options.types ? createDeclarationWriter(options) : undefined
  let helperSources: Set<string> | undefined
  const session: Session = {
    options,
    project: createLazyProject(options, root),
    development,
    filter: createFilter(options),
    async sync() {
      session.project.refresh()
      faults.clear()
      helperSources = undefined
      await types?.sync(session.project)
    },
    isTemplate: ({ file, isAsset }) => !isAsset && !file.includes('\0') && !!session.project.dialectOf(file),
    isNamed: (file) => session.project.namedBy(slash(file)).length > 0,
    isHelperSource: (file) => (helperSources ??= findHelperSources(options, session.project.cwd)).has(real(file)),
    async load(id, context) {
      const result = await loadTemplate(session.project, id, session.development, context)
      for (const warning of result.warnings) warnings.push(warning)
      await types?.notice(session.project, real(id.file))
      return result
    },
    takeWarnings: (kept = []) => groupWarnings([...new Set([...warnings.splice(0), ...kept])]),
    faults,
    isFirstReport: (fault) => addNew(faults, fault),
  }
  return session
}
