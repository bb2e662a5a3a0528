import { extensionOf } from '../../dialects/table.ts'
import type { Options } from '../../options/project.ts'
import { pluginName } from '../../project/module-ids.ts'
import { createSession } from '../session.ts'
import { createBuildWatcher, type BuildWatcher } from '../watch/build-watcher.ts'
import { keepRuntime, type External } from './externals.ts'
import { compileAndWatch } from './rollup-compile.ts'
import { lastPlugin } from './rollup-last.ts'
import type { Build, Context, Adapter } from './rollup-types.ts'

interface Input {
  cwd?: string
  external?: External
  plugins?: unknown
  moduleTypes?: Record<string, string>
}

/** Whether Rolldown's `moduleTypes` makes something other than a script of the file. */
export const hasModuleType = (types: Input['moduleTypes'], file: string): boolean =>
  !/^[jt]sx?$/.test(types?.[extensionOf(file)] ?? types?.[extensionOf(file).slice(1)] ?? 'js')

async function flatten(plugins: unknown): Promise<unknown[]> {
  const settled = await plugins
  return Array.isArray(settled) ? (await Promise.all(settled.map(flatten))).flat() : [settled]
}

/**
 * A hook of Rollup or Rolldown is not told which build it runs in. So the plugin that the user holds puts a new one in
 * its own place in the options of each build. Its own hooks serve a tool that has wrapped or copied it.
 */
export function pluginForEachBuild<Hooks extends object>(
  options: Options,
  hooksFor: (adapter: Adapter<Context>) => Hooks,
): Hooks & { name: string; options<Given extends Input>(input: Given): Promise<Given> } {
  // Rollup reads the options again for each rebuild, which a watcher outlives.
  const watchers = new Map<string, BuildWatcher>()
  function createBuild({ cwd: root = process.cwd(), moduleTypes }: Input): Build {
    const watcher = watchers.get(root) ?? createBuildWatcher()
    watchers.set(root, watcher)
    return {
      session: createSession(options, root),
      watcher,
      compiledCode: new Map(),
      isConfigured: (file) => hasModuleType(moduleTypes, file),
    }
  }

  let latest: Build | undefined
  const plugin = {
    ...hooksFor({ compile: compileAndWatch, buildOf: () => (latest ??= createBuild({})) }),
    name: pluginName,
    async options<Given extends Input>(input: Given): Promise<Given> {
      const build = createBuild(input)
      const plugins = await flatten(input.plugins)
      if (!plugins.includes(plugin)) {
        latest = build
        return keepRuntime(input)
      }
      build.hasLastPlugin = true
      const adapter: Adapter<Context> = { compile: compileAndWatch, buildOf: () => build }
      const forThisBuild = { ...hooksFor(adapter), name: pluginName }
      return {
        ...keepRuntime(input),
        plugins: [...plugins.map((each) => (each === plugin ? forThisBuild : each)), lastPlugin(options, adapter)],
      }
    },
  }
  return plugin
}
