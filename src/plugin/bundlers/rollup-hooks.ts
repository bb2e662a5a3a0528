import { dirname, isAbsolute } from 'node:path'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import type { Options } from '../../options/project.ts'
import { isRelative } from '../../project/helpers/sources.ts'
import {
  createFilter,
  moduleId,
  parseId,
  runtimeFile,
  runtimeFilter,
  toId,
  type ModuleId,
} from '../../project/module-ids.ts'
import { absolute, kindOf, real, slash } from '../../project/paths.ts'
import { hasSharedExtension } from '../ownership.ts'
import type { Session } from '../session.ts'
import { withoutStack } from '../faults.ts'
import { askBundler, toLog } from './rollup-compile.ts'
import type { Build, Context, Adapter, Loaded } from './rollup-types.ts'

interface Resolved {
  id: string
  external?: boolean | 'absolute' | 'relative'
  moduleSideEffects?: boolean | 'no-treeshake' | null
}

export interface RollupHooks<Self> {
  buildStart(this: Self): Promise<void>
  buildEnd(this: Self, error?: Error): void
  closeWatcher(this: Self): void
  resolveId: {
    filter: { id: RegExp[] }
    handler(
      this: Self,
      source: string,
      importer: string | undefined,
      given?: { attributes?: Record<string, string> },
    ): Promise<Resolved | null>
  }
  load: { filter: { id: RegExp }; handler(this: Self, id: string): Promise<Loaded | null> }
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
  const isBesideImporter = importer && isRelative(name) && isAbsolute(slash(importer))
  const path = isBesideImporter ? absolute(dirname(parseId(importer).file), name) : name
  const file = isAbsolute(path) && kindOf(path) === 'file' ? real(path) : await askBundler(context, name, importer)
  const template = file ? moduleId(file, query) : undefined
  return template && session.isTemplate(template) ? template : undefined
}

/** As in `with { type: 'text' }`. Vite's dev server throws on reading a property that it lacks. */
function hasTypeAttribute(context: Context, id: string): boolean {
  const info = context.getModuleInfo?.(id)
  return !!info && 'attributes' in info && !!info.attributes?.type
}

/**
 * Which of our two plugins compiles a template: the one that the user holds, or `lastPlugin`. `undefined` if it is no
 * template, or if the bundler's options or the import make something else of it, such as an asset.
 */
export function turnOf(context: Context, build: Build, id: string): 'first' | 'last' | undefined {
  const template = parseId(id)
  if (!build.session.isTemplate(template) || hasTypeAttribute(context, id)) return undefined
  if (build.session.isNamed(template.file)) return 'first'
  if (build.isConfigured?.(template.file)) return undefined
  return build.hasLastPlugin && hasSharedExtension(template.file) ? 'last' : 'first'
}

/** The hooks that Rollup, Rolldown and Vite share. */
export function rollupHooks<Self extends Context>(options: Options, adapter: Adapter<Self>): RollupHooks<Self> {
  const filter = createFilter(options)
  return {
    buildStart() {
      return adapter.buildOf(this).session.sync()
    },

    closeWatcher() {
      adapter.buildOf(this).watcher.close()
    },

    buildEnd(error) {
      const { session } = adapter.buildOf(this)
      for (const warning of session.takeWarnings()) this.warn(toLog(warning))
      // The fault went to a plugin that caught it, or to another output that Rolldown builds at the same time.
      if (!error && session.faults.size) throw withoutStack([...session.faults].join('\n'))
    },

    resolveId: {
      filter: { id: [filter, runtimeFilter] },
      async handler(source, importer, given) {
        if (source === runtimeSpecifier) return { id: runtimeFile, moduleSideEffects: false }
        if (given?.attributes?.type) return null
        const build = adapter.buildOf(this)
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
        const build = adapter.buildOf(this)
        if (turnOf(this, build, id) !== 'first') return null
        const loaded = await adapter.compile(this, build, id)
        if (loaded && build.hasLastPlugin) build.compiledCode.set(id, loaded.code)
        return loaded
      },
    },
  }
}
