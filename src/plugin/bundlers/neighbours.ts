import { extensionOf } from '../../dialects/table.ts'
import { pluginName } from '../../project/module-ids.ts'
import { hasSharedExtension } from '../ownership.ts'

// esbuild and Bun give a file to the first plugin that loads it, and a plugin cannot ask to go last. So we note the
// `onLoad` callbacks of the plugins after us, and call them before we take a file.

interface Loaded {
  contents?: string | Uint8Array
  exports?: unknown
  errors?: object[]
}

interface LoadArgs {
  path: string
}

type OnLoad = (
  which: { filter: RegExp; namespace?: string },
  callback: (args: LoadArgs) => Promise<Loaded | null | undefined> | Loaded | null | undefined,
) => unknown

interface Plugin {
  name: string
  setup(build: object): unknown
}

/** The options of one build, which all its plugins are given. */
export interface BuildOptions {
  plugins?: Plugin[]
  loader?: Record<string, string>
}

/** Bun makes `initialOptions` anew for each plugin, and shares `config`. */
type Build = { onLoad: OnLoad; initialOptions: BuildOptions; config?: BuildOptions }

/** One call of `onLoad` by another plugin. */
interface Loader {
  name: string
  filter: RegExp
  callback: Parameters<OnLoad>[1]
}

const loadersOf = new WeakMap<BuildOptions, Loader[]>()
const observed = new WeakSet<Plugin>()

/** Wraps the plugin's `setup`, to note each of its calls of `onLoad`. */
function observe(plugin: Plugin): void {
  if (observed.has(plugin)) return
  observed.add(plugin)
  const { name, setup } = plugin
  Reflect.set(plugin, 'setup', (build: Build) => {
    const onLoad: OnLoad = function (this: Build, which, callback) {
      if ((which.namespace || 'file') === 'file')
        loadersOf.get(build.config ?? build.initialOptions)?.push({ name, filter: which.filter, callback })
      // Bun returns `this`, for a chain of calls.
      return build.onLoad.call(this, which, callback)
    }
    return setup.call(plugin, { ...build, onLoad })
  })
}

export interface Neighbours {
  /** The `loader` option says what the file is. */
  hasLoader(path: string): boolean
  /** Another plugin or the `loader` option may take the file. */
  mayLoad(path: string): boolean
  /** What the first of the later plugins that takes the file makes of it. */
  load(args: LoadArgs): Promise<(Loaded & { pluginName: string }) | undefined>
}

export function findNeighbours(options: BuildOptions): Neighbours {
  const { plugins = [], loader = {} } = options
  const ourIndex = plugins.findIndex(({ name }) => name === pluginName)
  const loaders = loadersOf.get(options) ?? []
  loadersOf.set(options, loaders)
  for (const plugin of ourIndex < 0 ? [] : plugins.slice(ourIndex)) if (plugin.name !== pluginName) observe(plugin)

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
    mayLoad: (path) => hasLoader(path) || loadersFor(path).length > 0 || (ourIndex !== 0 && hasSharedExtension(path)),
    async load(args) {
      for (const { name, callback } of loadersFor(args.path)) {
        const result = await callback(args)
        if (result?.contents !== undefined || result?.exports || result?.errors?.length)
          return { pluginName: name, ...result }
      }
      return undefined
    },
  }
}
