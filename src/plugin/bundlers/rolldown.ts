import type { Plugin } from 'rolldown'
import { createFactory, type Factory } from '../factory.ts'
import { pluginForEachBuild } from './rollup-builds.ts'
import { rollupHooks } from './rollup-hooks.ts'

export const templates: Factory<Plugin> = createFactory((options) =>
  pluginForEachBuild(options, (adapter) => rollupHooks(options, adapter)),
)
