import type { Options } from '../../options/project.ts'
import { pluginName } from '../../project/module-ids.ts'
import { createSession } from '../session.ts'
import { createBuildWatcher, type BuildWatcher } from '../watch/build-watcher.ts'
import { keepRuntime, type External } from './externals.ts'
import type { Build } from './rollup-hooks.ts'

interface Input {
  cwd?: string
  external?: External
  plugins?: unknown
}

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
  hooksFor: (buildOf: () => Build) => Hooks,
): Hooks & { name: string; options<Given extends Input>(input: Given): Promise<Given> } {
  // Rollup reads the options again for each rebuild, which a watcher outlives.
  const watchers = new Map<string, BuildWatcher>()
  function createBuild(root = process.cwd()): Build {
    const watcher = watchers.get(root) ?? createBuildWatcher()
    watchers.set(root, watcher)
    return { session: createSession(options, root), watcher }
  }

  let latest: Build | undefined
  const plugin = {
    ...hooksFor(() => (latest ??= createBuild())),
    name: pluginName,
    async options<Given extends Input>(input: Given): Promise<Given> {
      const build = createBuild(input.cwd)
      const plugins = await flatten(input.plugins)
      if (!plugins.includes(plugin)) {
        latest = build
        return keepRuntime(input)
      }
      const own = { ...hooksFor(() => build), name: pluginName }
      return { ...keepRuntime(input), plugins: plugins.map((each) => (each === plugin ? own : each)) }
    },
  }
  return plugin
}
