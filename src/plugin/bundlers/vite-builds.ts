import type { DevEnvironment, Environment, FSWatcher, ResolvedConfig } from 'vite'
import type { Options } from '../../options/project.ts'
import type { ProjectOptions } from '../../project/project.ts'
import { createSession } from '../session.ts'
import { createBuildWatcher } from '../watch/build-watcher.ts'
import { hasModuleType } from './rollup-builds.ts'
import type { Build } from './rollup-types.ts'
import { createDevTemplates, type DevTemplates } from './vite-dev.ts'

export interface ViteBuild extends Build {
  /** The dev server's own watcher. */
  serverWatcher?: FSWatcher
  devTemplates: Map<Environment, DevTemplates>
}

/** Finds the state that a hook works on. Vitest's projects, for one, share a plugin object and differ in their roots. */
export interface ViteBuilds {
  /** For hooks that have no environment. In a dev server, all environments share this one. */
  ofConfig(config: ResolvedConfig): ViteBuild
  of(environment: Environment): ViteBuild
  devTemplatesOf(environment: DevEnvironment): DevTemplates
}

export function createViteBuilds(options: Options): ViteBuilds {
  const forVite: ProjectOptions = { ...options, fileQuery: '?no-inline' }
  const builds = new WeakMap<ResolvedConfig | Environment, ViteBuild>()

  function findOrCreate(key: ResolvedConfig | Environment, config: ResolvedConfig): ViteBuild {
    const { root, command, mode } = config
    const build = builds.get(key) ?? {
      session: createSession(forVite, root, command === 'serve' || mode === 'development'),
      watcher: createBuildWatcher(),
      devTemplates: new Map(),
      compiledCode: new Map(),
      hasLastPlugin: true,
      isConfigured: (file: string) =>
        config.assetsInclude(file) || hasModuleType(config.build.rolldownOptions?.moduleTypes, file),
    }
    builds.set(key, build)
    return build
  }

  function of(environment: Environment): ViteBuild {
    const config = environment.getTopLevelConfig()
    // The environments of a build may run side by side, and each has its own errors.
    return findOrCreate(environment.mode === 'build' ? environment : config, config)
  }

  return {
    of,
    ofConfig: (config) => findOrCreate(config, config),
    devTemplatesOf(environment) {
      const build = of(environment)
      const templates =
        build.devTemplates.get(environment) ??
        createDevTemplates(build.session, environment, (file) => build.serverWatcher?.add(file))
      build.devTemplates.set(environment, templates)
      return templates
    },
  }
}
