import type { WebpackPluginInstance } from 'webpack'
import { createWebpackPlugin } from 'unplugin'
import type { Options } from '../../options/project.ts'
import { pluginName } from '../../project/module-ids.ts'
import { createFactory, type Factory } from '../factory.ts'
import { createSession } from '../session.ts'
import { setupWebpack } from './webpack/setup.ts'

export const templates: Factory<WebpackPluginInstance> = createFactory(
  createWebpackPlugin<Options>((options) => ({
    name: pluginName,
    webpack: (compiler) => setupWebpack(createSession(options, compiler.context), compiler),
  })),
)
