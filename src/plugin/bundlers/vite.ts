import { createUnplugin } from 'unplugin'
import type { DevEnvironment, Environment, Plugin } from 'vite'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import type { Options } from '../../options/project.ts'
import { isMasked, parseId, pluginName, runtimeFile } from '../../project/module-ids.ts'
import { createFactory, type Factory } from '../factory.ts'
import { keepRuntime } from './externals.ts'
import { loadContext, rollupHooks, toModule, type Context } from './rollup-hooks.ts'
import { createViteBuilds } from './vite-builds.ts'
import { joinOptimizer } from './vite-optimizer.ts'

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

function viteHooks(options: Options): Partial<Plugin> {
  const builds = createViteBuilds(options)
  const hooks = rollupHooks(options, ({ environment }: Context & { environment: Environment }) =>
    builds.of(environment),
  )

  return {
    ...hooks,
    options: keepRuntime,

    // On the server Vite leaves a package's modules to Node without asking any plugin, unless they have an alias.
    config: () => ({ resolve: { alias: [{ find: runtimeSpecifier, replacement: runtimeFile }] } }),

    configEnvironment: () => ({ optimizeDeps: { exclude: [runtimeSpecifier] } }),

    configResolved(config) {
      // Vite 6 gives this hook no context.
      const hasRolldown = 'rolldownVersion' in (this?.meta ?? {})
      if (config.command === 'serve') joinOptimizer(builds.ofConfig(config).session, config, hasRolldown)
    },

    configureServer({ config, watcher }) {
      builds.ofConfig(config).serverWatcher = watcher
    },

    resolveId: {
      filter: hooks.resolveId.filter,
      handler(source, importer, given) {
        const isVites = given.isEntry || ('scan' in given && given.scan) || source.includes('html-proxy')
        return isVites && isPage(source) ? null : hooks.resolveId.handler.call(this, source, importer)
      },
    },

    load: {
      filter: hooks.load.filter,
      async handler(id) {
        const { environment } = this
        if (isPage(id)) return null
        if (environment.mode !== 'dev') return hooks.load.handler.call(this, id)
        const template = parseId(id)
        if (!builds.of(environment).session.isTemplate(template) || !(await mayServe(environment, id))) return null
        const context = loadContext(this)
        const loaded = await toModule(builds.devGlue(environment).load(id, context))
        // This makes each file an import of the template, which is too coarse for hot updates. Vitest turns those off,
        // and needs the imports to choose the tests to run again.
        if (environment.config.server.hmr === false)
          for (const file of context.dependencies.files) this.addWatchFile(file)
        return loaded
      },
    },

    async watchChange(file, { event }) {
      if (this.environment.mode !== 'dev') return
      const { session, served } = builds.of(this.environment)
      await session.sync()
      for (const glue of served.values()) await glue.invalidate(file, event)
    },

    hotUpdate(update) {
      return builds.of(this.environment).served.get(this.environment)?.modulesFor(update)
    },

    closeBundle() {
      const { served } = builds.of(this.environment)
      served.get(this.environment)?.close()
      served.delete(this.environment)
    },
  }
}

export const templates: Factory<Plugin> = createFactory(
  createUnplugin<Options, false>((options) => ({ name: pluginName, enforce: 'pre', vite: viteHooks(options) })).vite,
)
