import { dirname, isAbsolute } from 'node:path'
import type { CompileResult, SourceMap } from '../../compiler/compile.ts'
import { TemplateError, type Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { OptionError } from '../../options/checks.ts'
import type { Options } from '../../options/project.ts'
import { noDependencies } from '../../project/dependencies.ts'
import { isRelative } from '../../project/helper-sources.ts'
import {
  createFilter,
  moduleId,
  parseId,
  pluginName,
  runtimeFile,
  runtimeFilter,
  toId,
} from '../../project/module-ids.ts'
import { absolute, kindOf, real, slash } from '../../project/paths.ts'
import type { LoadContext } from '../loader.ts'
import type { Session } from '../session.ts'
import type { BuildWatcher } from '../watch/build-watcher.ts'
import { errorsOf, failedCode, withoutStack } from './faults.ts'

interface Log {
  message: string
  plugin: string
  pluginCode: string
  id: string
  loc: { file: string; line: number; column: number }
  frame: string
}

/** As much of a plugin's context as Rollup, Rolldown and Vite have in common, and we use. */
export interface Context {
  meta: { watchMode: boolean }
  resolve(source: string, importer?: string): Promise<{ id: string; external?: boolean | string } | null>
  addWatchFile(file: string): void
  warn(log: Log): void
}

export interface Resolved {
  id: string
  external?: boolean | 'absolute' | 'relative'
  moduleSideEffects?: boolean | 'no-treeshake' | null
}

export interface Loaded {
  code: string
  map?: SourceMap
  moduleSideEffects: false
  moduleType: 'js'
}

export interface Build {
  session: Session
  watcher: BuildWatcher
}

export interface RollupHooks<Own> {
  buildStart(this: Own): Promise<void>
  buildEnd(this: Own, error?: Error): void
  closeWatcher(this: Own): void
  resolveId: {
    filter: { id: RegExp[] }
    handler(this: Own, source: string, importer: string | undefined): Promise<Resolved | null>
  }
  load: { filter: { id: RegExp }; handler(this: Own, id: string): Promise<Loaded | null> }
}

const failedModule: Loaded = { code: failedCode, moduleSideEffects: false, moduleType: 'js' }

const toLog = ({ message, code, file, line, column, frame }: Diagnostic): Log => ({
  message,
  plugin: pluginName,
  pluginCode: code,
  id: file,
  loc: { file, line, column: column - 1 },
  frame,
})

function toRollupError(error: unknown): unknown {
  if (error instanceof OptionError) return withoutStack(error.message, error.name)
  if (!(error instanceof TemplateError)) return error
  const errors = errorsOf(error)
  const message = errors.map((each) => each.message).join('\n')
  return Object.assign(withoutStack(message), toLog({ ...errors[0], message }))
}

async function findFile(context: Context, name: string, from: string | undefined): Promise<string | undefined> {
  const found = await context.resolve(name, from)
  const file = found && !found.external ? parseId(found.id).file : undefined
  return file && kindOf(file) === 'file' ? file : undefined
}

export const loadContext = (context: Context): LoadContext => ({
  dependencies: noDependencies(),
  resolve: (name, from) => findFile(context, name, from),
})

export const toModule = (compiled: Promise<CompileResult>): Promise<Loaded> =>
  compiled.then(
    ({ code, map }) => ({ code, map, moduleSideEffects: false, moduleType: 'js' }),
    (error: unknown) => Promise.reject(toRollupError(error)),
  )

/** The hooks that Rollup, Rolldown and Vite share. */
export function rollupHooks<Own extends Context>(options: Options, buildOf: (context: Own) => Build): RollupHooks<Own> {
  const filter = createFilter(options)
  return {
    buildStart() {
      return buildOf(this).session.sync()
    },

    closeWatcher() {
      buildOf(this).watcher.close()
    },

    buildEnd(error) {
      const { session } = buildOf(this)
      for (const warning of session.takeWarnings()) this.warn(toLog(warning))
      // The fault went to a plugin that caught it, or to another output that Rolldown builds at the same time.
      if (!error && session.faults.size) throw withoutStack([...session.faults].join('\n'))
    },

    resolveId: {
      filter: { id: [filter, runtimeFilter] },
      async handler(source, importer) {
        if (source === runtimeSpecifier) return { id: runtimeFile, moduleSideEffects: false }
        const { file: name, query, isAsset } = parseId(source)
        // Vite before 6.3 applies no filter.
        if (isAsset || name.includes('\0') || !filter.test(source)) return null
        const { session } = buildOf(this)
        const isNear = importer && isRelative(name) && isAbsolute(slash(importer))
        const path = isNear ? absolute(dirname(parseId(importer).file), name) : name
        // Rollup's own resolver knows no queries, and the `exports` of a package match no path that has one.
        const file = isAbsolute(path) && kindOf(path) === 'file' ? real(path) : await findFile(this, name, importer)
        return file && session.isTemplate(moduleId(file, query))
          ? { id: toId(file, query), moduleSideEffects: false }
          : null
      },
    },

    load: {
      filter: { id: filter },
      async handler(id) {
        const { session, watcher } = buildOf(this)
        const template = parseId(id)
        if (!session.isTemplate(template)) return null
        const context = loadContext(this)
        try {
          return await toModule(
            this.meta.watchMode ? watcher.load(session, id, context) : session.load(template, context),
          )
        } catch (error) {
          if (session.isFirstReport(error instanceof Error ? error.message : String(error))) throw error
          return failedModule
        } finally {
          for (const file of [template.file, ...context.dependencies.files]) this.addWatchFile(file)
        }
      },
    },
  }
}
