import { dirname, isAbsolute } from 'node:path'
import type { CompileResult, SourceMap } from '../../compiler/compile.ts'
import { TemplateError, type Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { OptionError } from '../../options/checks.ts'
import { noDependencies } from '../../project/dependencies.ts'
import { isRelative } from '../../project/helper-sources.ts'
import { moduleId, parseId, pluginName, runtimeFile, runtimeFilter, toId } from '../../project/module-ids.ts'
import { absolute, kindOf, real, slash } from '../../project/paths.ts'
import type { LoadContext } from '../loader.ts'
import type { Session } from '../session.ts'
import { createBuildWatcher } from '../watch/build-watcher.ts'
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

export interface RollupHooks {
  buildStart(): Promise<void>
  buildEnd(this: Context): void
  closeWatcher(): void
  resolveId: {
    filter: { id: RegExp[] }
    handler(this: Context, source: string, importer: string | undefined): Promise<Resolved | null>
  }
  load: { filter: { id: RegExp }; handler(this: Context, id: string): Promise<Loaded | null> }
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
export function rollupHooks(session: Session): RollupHooks {
  const watcher = createBuildWatcher(session)
  return {
    buildStart: () => session.sync(),
    closeWatcher: () => watcher.close(),

    buildEnd() {
      for (const warning of session.takeWarnings()) this.warn(toLog(warning))
    },

    resolveId: {
      filter: { id: [session.filter, runtimeFilter] },
      async handler(source, importer) {
        if (source === runtimeSpecifier) return { id: runtimeFile, moduleSideEffects: false }
        const { file: name, query, isAsset } = parseId(source)
        if (isAsset || name.includes('\0')) return null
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
      filter: { id: session.filter },
      async handler(id) {
        const template = parseId(id)
        if (!session.isTemplate(template)) return null
        const context = loadContext(this)
        try {
          return await toModule(this.meta.watchMode ? watcher.load(id, context) : session.load(template, context))
        } catch (error) {
          if (session.isNews(String(error))) throw error
          return failedModule
        } finally {
          for (const file of [template.file, ...context.dependencies.files]) this.addWatchFile(file)
        }
      },
    },
  }
}
