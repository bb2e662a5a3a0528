import type { RspackPluginInstance } from '@rspack/core'
import { createRspackPlugin } from 'unplugin'
import type { Options } from '../../options/project.ts'
import { pluginName } from '../../project/module-ids.ts'
import { createFactory, type Factory } from '../factory.ts'
import { createSession } from '../session.ts'
import { setupWebpack } from './webpack/setup.ts'

export const templates: Factory<RspackPluginInstance> = createFactory(
  createRspackPlugin<Options>((options) => ({
    name: pluginName,
    rspack: (compiler) => setupWebpack(createSession(options, compiler.context), compiler),
  })),
)
