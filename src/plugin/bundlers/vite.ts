import type { DevEnvironment, Environment, FSWatcher, Plugin } from 'vite'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { isMasked, parseId, runtimeFile } from '../../project/module-ids.ts'
import type { Session } from '../session.ts'
import { keepRuntime } from './externals.ts'
import { loadContext, rollupHooks, toModule } from './rollup-hooks.ts'
import { createDevGlue, type DevGlue } from './vite-dev.ts'
import { optimizerOptions } from './vite-optimizer.ts'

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

export function viteGlue(session: Session): Partial<Plugin> {
  const hooks = rollupHooks(session)
  const served = new Map<Environment, DevGlue>()
  let watcher: FSWatcher | undefined

  function devGlue(environment: DevEnvironment): DevGlue {
    const glue = served.get(environment) ?? createDevGlue(session, environment, (file) => watcher?.add(file))
    served.set(environment, glue)
    return glue
  }

  return {
    ...hooks,
    options: keepRuntime,

    // On the server Vite leaves a package's modules to Node without asking any plugin, unless they have an alias.
    config: () => ({ resolve: { alias: [{ find: runtimeSpecifier, replacement: runtimeFile }] } }),

    configEnvironment() {
      return { optimizeDeps: optimizerOptions(session, 'rolldownVersion' in this.meta) }
    },

    configResolved({ root, command, mode }) {
      session.setRoot(root)
      session.development = command === 'serve' || mode === 'development'
    },

    configureServer(server) {
      watcher = server.watcher
    },

    resolveId: {
      filter: hooks.resolveId.filter,
      handler(source, importer, options) {
        const isVites = options.isEntry || ('scan' in options && options.scan) || source.includes('html-proxy')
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
        if (!session.isTemplate(template) || !(await mayServe(environment, id))) return null
        const context = loadContext(this)
        const loaded = await toModule(devGlue(environment).load(id, context))
        // This makes each file an import of the template, which is too coarse for hot updates. Vitest turns those off,
        // and needs the imports to choose the tests to run again.
        if (environment.config.server.hmr === false)
          for (const file of context.dependencies.files) this.addWatchFile(file)
        return loaded
      },
    },

    async watchChange(file, { event }) {
      if (this.environment.mode !== 'dev') return
      await session.sync()
      for (const glue of served.values()) await glue.invalidate(file, event)
    },

    hotUpdate(update) {
      return served.get(this.environment)?.modulesFor(update)
    },

    closeBundle() {
      served.get(this.environment)?.close()
      served.delete(this.environment)
    },
  }
}
