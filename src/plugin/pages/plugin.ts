import type { Plugin, ResolvedConfig } from 'vite'
import type { Options } from '../../options/project.ts'
import { pluginName } from '../../project/module-ids.ts'
import { buildHooks } from './build.ts'
import { createEnvNames, revealEnvNames } from './env-names.ts'
import { createHelperRunner } from './helpers.ts'
import { serveHooks } from './serve.ts'

/** For the plugin that the user holds: a build collects this hook before `addPages` has run. */
export const pageHooks = ({ pages }: Options): Partial<Plugin> => (pages ? { transformIndexHtml: revealEnvNames } : {})

/**
 * Adds a plugin for `pages` to one configuration of Vite, ahead of the one that compiles imported templates. That one
 * also serves the helpers of pages, so `create` makes another of it.
 */
export function addPages(config: ResolvedConfig, options: Options, create: (options: Options) => Plugin): void {
  const { pages, ...others } = options
  if (!pages || config.isWorker) return
  const helpers = createHelperRunner(config, () => create({ ...others, types: false }))
  const envNames = createEnvNames(config)
  const setup = { options, pages, config, helpers, envNames }
  const isBundled = config.command === 'build' || config.environments.client?.isBundled
  const plugin: Plugin = {
    ...(isBundled ? buildHooks(setup) : serveHooks(setup)),
    name: `${pluginName}:pages`,
    enforce: 'pre',
    // Vite has moved inline scripts and styles out of the page by the time of `pageHooks`.
    transform: {
      filter: { id: /[?&]html-proxy\b/ },
      handler: (code, id) => (id.includes('html-proxy') ? { code: revealEnvNames(code), map: null } : null),
    },
  }
  // In place, since Vite already holds the list from which it takes the hooks of the server.
  const index = config.plugins.findIndex(({ name }) => name === pluginName)
  Object.assign(config.plugins, config.plugins.toSpliced(Math.max(index, 0), 0, plugin))
}
