import { pathToFileURL } from 'node:url'
import type { Plugin, ResolvedConfig, RunnableDevEnvironment } from 'vite'
import type { Helpers } from '../../options/engine.ts'
import { isRecord } from '../../options/checks.ts'

/** Runs the modules of helpers as Vite reads them: with its aliases, `define`, `import.meta.env` and TypeScript. */
export interface HelperRunner {
  load(file: string): Promise<Helpers>
  /** The helpers that were loaded, and all that they import. */
  files(): string[]
  hasFailed(): boolean
  /** The next load reads every file anew. */
  reset(): void
  close(): Promise<void>
}

/** The user's other plugins stay out: each holds the state of one configuration, which a second would overwrite. */
async function startEnvironment(config: ResolvedConfig, plugin: Plugin): Promise<RunnableDevEnvironment> {
  const { createRunnableDevEnvironment, resolveConfig } = await import('vite')
  const { root, mode, define, resolve, logger } = config
  const helperConfig = await resolveConfig(
    {
      root,
      mode,
      define,
      resolve: { alias: resolve.alias, ...('tsconfigPaths' in resolve && { tsconfigPaths: resolve.tsconfigPaths }) },
      ssr: { noExternal: config.ssr.noExternal },
      plugins: [plugin],
      configFile: false,
      customLogger: logger,
      server: { watch: null, hmr: false, preTransformRequests: false, perEnvironmentStartEndDuringDev: true },
    },
    'serve',
  )
  Object.assign(helperConfig.env, config.env)
  const environment = createRunnableDevEnvironment('ssr', helperConfig, {
    hot: false,
    // The default changes the stack traces of the whole process.
    runnerOptions: { hmr: false, sourcemapInterceptor: false },
  })
  await environment.init()
  return environment
}

/** Node sees only some of the names that a CommonJS package exports. */
async function importPackage(file: string): Promise<Helpers> {
  const module: Helpers = await import(pathToFileURL(file).href)
  return isRecord(module.default) || typeof module.default === 'function' ? { ...module.default, ...module } : module
}

export function createHelperRunner(config: ResolvedConfig, createPlugin: () => Plugin): HelperRunner {
  let starting: Promise<RunnableDevEnvironment> | undefined
  let environment: RunnableDevEnvironment | undefined
  const loaded = new Map<string, Promise<Helpers>>()
  const files = new Set<string>()
  let hasFailed = false

  async function run(file: string): Promise<Helpers> {
    const running = await (starting ??= startEnvironment(config, createPlugin()))
    environment = running
    try {
      return await running.runner.import(file)
    } catch (error) {
      hasFailed = true
      throw error
    } finally {
      files.add(file)
      for (const path of running.moduleGraph.fileToModulesMap.keys()) files.add(path)
    }
  }

  return {
    load(file) {
      // A package that is written for bundlers alone fails in Node.
      const helpers =
        loaded.get(file) ?? (file.includes('/node_modules/') ? importPackage(file).catch(() => run(file)) : run(file))
      loaded.set(file, helpers)
      return helpers
    },
    files: () => [...files],
    hasFailed: () => hasFailed,
    reset() {
      hasFailed = false
      loaded.clear()
      environment?.moduleGraph.invalidateAll()
      environment?.runner.clearCache()
    },
    async close() {
      const closing = starting
      starting = environment = undefined
      loaded.clear()
      await (await closing)?.close()
    },
  }
}
