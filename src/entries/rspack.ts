import type { RspackPluginInstance } from '@rspack/core'
import { createRspackPlugin } from 'unplugin'
import { setupWebpack } from '../plugin/bundlers/webpack.ts'
import { pluginName } from '../project/module-ids.ts'
import { checkOptions, type Options } from '../options/project.ts'
import { createSession } from '../plugin/session.ts'

export type { Options }

const create = createRspackPlugin<Options>((options) => ({
  name: pluginName,
  rspack: (compiler) => setupWebpack(createSession(options, compiler.context), compiler),
}))

export default function templates(options: Options = {}): RspackPluginInstance {
  checkOptions(options)
  return create(options)
}
