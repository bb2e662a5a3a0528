import type { BuildOptions, OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild'
import { extensionOf } from '../../dialects/table.ts'
import { pluginName } from '../../project/module-ids.ts'
import { hasSharedExtension } from '../ownership.ts'

// esbuild gives a file to the first plugin that loads it, and a plugin cannot ask to go last. So we note the `onLoad`
// callbacks of the plugins after us, and call them before we take a file.

interface Loader {
  name: string
  filter: RegExp
  callback: Parameters<PluginBuild['onLoad']>[1]
}

const loadersOf = new WeakMap<BuildOptions, Loader[]>()
const observed = new WeakSet<Plugin>()

function observe(plugin: Plugin): void {
  if (observed.has(plugin)) return
  observed.add(plugin)
  const { name, setup } = plugin
  Reflect.set(plugin, 'setup', (build: PluginBuild) => {
    const onLoad: PluginBuild['onLoad'] = (options, callback) => {
      build.onLoad(options, callback)
      if ((options.namespace || 'file') === 'file')
        loadersOf.get(build.initialOptions)?.push({ name, filter: options.filter, callback })
    }
    return setup.call(plugin, { ...build, onLoad })
  })
}

export interface Neighbours {
  /** The `loader` option says what the file is. */
  hasLoader(path: string): boolean
  mayLoad(path: string): boolean
  load(args: OnLoadArgs): Promise<OnLoadResult | undefined>
}

export function findNeighbours({ initialOptions }: PluginBuild): Neighbours {
  const { plugins = [], loader = {} } = initialOptions
  const own = plugins.findIndex(({ name }) => name === pluginName)
  const loaders = loadersOf.get(initialOptions) ?? []
  loadersOf.set(initialOptions, loaders)
  for (const plugin of own < 0 ? [] : plugins.slice(own)) if (plugin.name !== pluginName) observe(plugin)

  function loadersFor(path: string): Loader[] {
    const script = `${path.slice(0, -extensionOf(path).length)}.js`
    // A plugin that would take a script in the same place has no particular interest in this kind of file.
    return loaders.filter(
      ({ filter }) => path.search(filter) >= 0 && (hasSharedExtension(path) || script.search(filter) < 0),
    )
  }

  const hasLoader = (path: string): boolean => !/^[jt]sx?$/.test(loader[extensionOf(path)] ?? 'js')

  return {
    hasLoader,
    mayLoad: (path) => hasLoader(path) || loadersFor(path).length > 0 || (own !== 0 && hasSharedExtension(path)),
    async load(args) {
      for (const { name, callback } of loadersFor(args.path)) {
        const result = await callback(args)
        if (result?.contents !== undefined || result?.errors?.length) return { pluginName: name, ...result }
      }
      return undefined
    },
  }
}
