import { createUnplugin } from 'unplugin'
import type { DevEnvironment, Environment, Plugin } from 'vite'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import type { Options } from '../../options/project.ts'
import { helperSpecifiers } from '../../project/helpers/sources.ts'
import { isMasked, parseId, pluginName, runtimeFile } from '../../project/module-ids.ts'
import { createFactory, type Factory } from '../factory.ts'
import { addPages, pageHooks } from '../pages/plugin.ts'
import { convertCommonJs } from './commonjs-helpers.ts'
import { keepRuntime } from './externals.ts'
import { compileAndWatch, loadContext, toModule } from './rollup-compile.ts'
import { rollupHooks } from './rollup-hooks.ts'
import { lastPlugin } from './rollup-last.ts'
import type { Context, Adapter } from './rollup-types.ts'
import { createViteBuilds } from './vite-builds.ts'
import { joinOptimizer } from './vite-optimizer.ts'
import { placeLast } from './vite-order.ts'

/** Vite makes modules of its own from a page, and from the scripts and styles in it. */
const isPage = (id: string): boolean => /\.html?(?:\?|$)/.test(id) && !isMasked(id)

/** Vite applies `server.fs` only to the files that it reads itself. */
async function mayServe({ config, moduleGraph }: DevEnvironment, id: string): Promise<boolean> {
  if (config.consumer === 'server') return true
  const { isFileLoadingAllowed } = await import('vite')
  if (isFileLoadingAllowed(config, parseId(id).file)) return true
  // Vite allows what the application imports, but knows such a template only by its id.
  return isMasked(id) && !!moduleGraph.getModuleById(id)?.importers.size
}

type ViteContext = Context & { environment: Environment }

type DefineCacheKey = (keyOf: (module: { environment: Environment; id: string }) => false | undefined) => void

interface VitestHooks {
  configureVitest(context: {
    defineCacheKeyGenerator?: DefineCacheKey
    experimental_defineCacheKeyGenerator?: DefineCacheKey
  }): void
}

function viteHooks(options: Options): Partial<Plugin> & VitestHooks {
  const builds = createViteBuilds(options)
  const adapter: Adapter<ViteContext> = {
    buildOf: ({ environment }) => builds.of(environment),
    async compile(context, build, id) {
      const { environment } = context
      if (environment.mode !== 'dev') return compileAndWatch(context, build, id)
      // In its bundled mode the dev server runs a build, and watches without saying so.
      if (environment.config.isBundled) return compileAndWatch(context, build, id, true)
      if (!(await mayServe(environment, id))) return null
      const loading = loadContext(context)
      const loaded = await toModule(builds.devTemplatesOf(environment).load(id, loading))
      // This makes each file an import of the template, which is too coarse for hot updates. Vitest turns those off,
      // and needs the imports to choose the tests to run again.
      if (environment.config.server.hmr === false)
        for (const file of loading.dependencies.files) context.addWatchFile(file)
      return loaded
    },
  }
  const hooks = rollupHooks(options, adapter)
  const { name, transform, ...rest } = lastPlugin(options, adapter)

  return {
    ...hooks,
    ...pageHooks(options),
    options: keepRuntime,

    // On the server Vite leaves a package's modules to Node without asking any plugin, unless they have an alias.
    config: () => ({ resolve: { alias: [{ find: runtimeSpecifier, replacement: runtimeFile }] } }),

    configEnvironment: () => ({ optimizeDeps: { exclude: [runtimeSpecifier] } }),

    configResolved(config) {
      addPages(config, options, templates)
      // The dev server reads files by itself, as far as `server.fs` allows.
      placeLast(config, config.command === 'serve' ? { name, transform } : { name, transform, ...rest })
      // Vite 6 gives this hook no context.
      const hasRolldown = 'rolldownVersion' in (this?.meta ?? {})
      if (config.command === 'serve') joinOptimizer(builds.ofConfig(config).session, config, hasRolldown)
    },

    configureServer({ config, watcher }) {
      builds.ofConfig(config).serverWatcher = watcher
    },

    // Vitest's cache on disk knows a template's text, but not the options or the other files that its code depends on.
    configureVitest(context) {
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator
      define?.(({ environment, id }) => (builds.of(environment).session.isTemplate(parseId(id)) ? false : undefined))
    },

    resolveId: {
      filter: hooks.resolveId.filter,
      handler(source, importer, given) {
        const isAskedByVite = given.isEntry || ('scan' in given && given.scan) || source.includes('html-proxy')
        return isAskedByVite && isPage(source) ? null : hooks.resolveId.handler.call(this, source, importer, given)
      },
    },

    load: {
      filter: hooks.load.filter,
      handler(id) {
        return isPage(id) ? null : hooks.load.handler.call(this, id)
      },
    },

    transform: helperSpecifiers(options).length
      ? {
          filter: { id: /\.c?[jt]s(?:\?v=\w+)?$/i },
          handler(source, id) {
            const { environment, meta } = this
            const { file } = parseId(id)
            // A build reads CommonJS by itself: anywhere with Rolldown, and in packages with Rollup.
            const isReadByVite =
              environment.mode === 'build' && ('rolldownVersion' in meta || file.includes('/node_modules/'))
            const code =
              !isReadByVite && builds.of(environment).session.isHelperSource(file) && convertCommonJs(source, file)
            return code ? { code, map: null } : null
          },
        }
      : undefined,

    async watchChange(file, { event }) {
      if (this.environment.mode !== 'dev') return
      const { session, devTemplates, watcher } = builds.of(this.environment)
      await session.sync()
      // In the bundled mode, an edit may reload the page, which misses any update that comes while it loads. So a file that
      // was added along with the edit must not wait for the next poll.
      await watcher.poll()
      for (const each of devTemplates.values()) await each.invalidate(file, event)
    },

    hotUpdate(update) {
      return builds.of(this.environment).devTemplates.get(this.environment)?.modulesFor(update)
    },

    closeBundle() {
      const { devTemplates, watcher } = builds.of(this.environment)
      if (this.environment.mode === 'dev') watcher.close()
      devTemplates.get(this.environment)?.close()
      devTemplates.delete(this.environment)
    },
  }
}

export const templates: Factory<Plugin> = createFactory(
  createUnplugin<Options, false>((options) => ({ name: pluginName, enforce: 'pre', vite: viteHooks(options) })).vite,
  { hasPages: true },
)
