import { dirname, isAbsolute } from 'node:path'
import type { CompileResult, SourceMap } from '../../compiler/compile.ts'
import { TemplateError, type Diagnostic } from '../../compiler/diagnostics/diagnostic.ts'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { OptionError } from '../../options/checks.ts'
import type { Options } from '../../options/project.ts'
import { noDependencies } from '../../project/dependencies.ts'
import { isRelative } from '../../project/helpers/sources.ts'
import {
  createFilter,
  moduleId,
  parseId,
  pluginName,
  runtimeFile,
  runtimeFilter,
  toId,
  type ModuleId,
} from '../../project/module-ids.ts'
import { absolute, kindOf, real, slash } from '../../project/paths.ts'
import type { LoadContext } from '../loader.ts'
import { hasSharedExtension } from '../ownership.ts'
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
  getModuleInfo?(id: string): { id: string; attributes?: Record<string, string> } | null
  addWatchFile(file: string): void
  warn(log: Log | string): void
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
  /** The code of each template, from when it is loaded until it reaches the last plugin. */
  loaded: Map<string, string>
  hasLastPlugin?: boolean
  /** The bundler's own options say what this file is. */
  isConfigured?(file: string): boolean
}

/** What Rollup, Rolldown and Vite each do in their own way. */
export interface Host<Own> {
  buildOf(context: Own): Build
  take(context: Own, build: Build, id: string): Promise<Loaded | null>
}

export interface RollupHooks<Own> {
  buildStart(this: Own): Promise<void>
  buildEnd(this: Own, error?: Error): void
  closeWatcher(this: Own): void
  resolveId: {
    filter: { id: RegExp[] }
    handler(
      this: Own,
      source: string,
      importer: string | undefined,
      given?: { attributes?: Record<string, string> },
    ): Promise<Resolved | null>
  }
  load: { filter: { id: RegExp }; handler(this: Own, id: string): Promise<Loaded | null> }
}

const failedModule: Loaded = { code: failedCode, moduleSideEffects: false, moduleType: 'js' }

export const toLog = ({ message, code, file, line, column, frame }: Diagnostic): Log => ({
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
  // Vite's dev server names a bundled package, with a version, before it has written the file.
  return file && (kindOf(file) === 'file' || found?.id.includes('.js?v=')) ? file : undefined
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

/** Compiles a template, and tells the bundler what to watch for it. */
export async function take(
  context: Context,
  { session, watcher }: Build,
  id: string,
  isWatching = context.meta.watchMode,
): Promise<Loaded> {
  const template = parseId(id)
  const loading = loadContext(context)
  try {
    return await toModule(isWatching ? watcher.load(session, id, loading) : session.load(template, loading))
  } catch (error) {
    if (session.isFirstReport(error instanceof Error ? error.message : String(error))) throw error
    return failedModule
  } finally {
    for (const file of [template.file, ...loading.dependencies.files]) context.addWatchFile(file)
  }
}

/** Rollup's own resolver knows no queries, and the `exports` of a package match no path that has one. */
export async function findTemplate(
  context: Context,
  session: Session,
  source: string,
  importer: string | undefined,
): Promise<ModuleId | undefined> {
  const { file: name, query, isAsset } = parseId(source)
  // Vite before 6.3 applies no filter.
  if (isAsset || name.includes('\0') || !session.filter.test(source)) return undefined
  const isNear = importer && isRelative(name) && isAbsolute(slash(importer))
  const path = isNear ? absolute(dirname(parseId(importer).file), name) : name
  const file = isAbsolute(path) && kindOf(path) === 'file' ? real(path) : await findFile(context, name, importer)
  const template = file ? moduleId(file, query) : undefined
  return template && session.isTemplate(template) ? template : undefined
}

/** As in `with { type: 'text' }`. Vite's dev server throws on reading a property that it lacks. */
function hasTypeAttribute(context: Context, id: string): boolean {
  const info = context.getModuleInfo?.(id)
  return !!info && 'attributes' in info && !!info.attributes?.type
}

/** Which of our two plugins compiles a template: see `lastPlugin`. `undefined` where the configuration has other plans for it. */
export function turnOf(context: Context, build: Build, id: string): 'first' | 'last' | undefined {
  const template = parseId(id)
  if (!build.session.isTemplate(template) || hasTypeAttribute(context, id)) return undefined
  if (build.session.isNamed(template.file)) return 'first'
  if (build.isConfigured?.(template.file)) return undefined
  return build.hasLastPlugin && hasSharedExtension(template.file) ? 'last' : 'first'
}

/** The hooks that Rollup, Rolldown and Vite share. */
export function rollupHooks<Own extends Context>(options: Options, host: Host<Own>): RollupHooks<Own> {
  const filter = createFilter(options)
  return {
    buildStart() {
      return host.buildOf(this).session.sync()
    },

    closeWatcher() {
      host.buildOf(this).watcher.close()
    },

    buildEnd(error) {
      const { session } = host.buildOf(this)
      for (const warning of session.takeWarnings()) this.warn(toLog(warning))
      // The fault went to a plugin that caught it, or to another output that Rolldown builds at the same time.
      if (!error && session.faults.size) throw withoutStack([...session.faults].join('\n'))
    },

    resolveId: {
      filter: { id: [filter, runtimeFilter] },
      async handler(source, importer, given) {
        if (source === runtimeSpecifier) return { id: runtimeFile, moduleSideEffects: false }
        if (given?.attributes?.type) return null
        const build = host.buildOf(this)
        const template = await findTemplate(this, build.session, source, importer)
        if (!template) return null
        const id = toId(template.file, template.query)
        const turn = turnOf(this, build, id)
        if (turn === 'first') return { id, moduleSideEffects: false }
        return turn && template.mode !== 'string' ? { id } : null
      },
    },

    load: {
      filter: { id: filter },
      async handler(id) {
        const build = host.buildOf(this)
        if (turnOf(this, build, id) !== 'first') return null
        const loaded = await host.take(this, build, id)
        if (loaded && build.hasLastPlugin) build.loaded.set(id, loaded.code)
        return loaded
      },
    },
  }
}
