import type { WebpackPluginInstance } from 'webpack'
import { createWebpackPlugin } from 'unplugin'
import { setupWebpack } from '../plugin/bundlers/webpack.ts'
import { pluginName } from '../project/module-ids.ts'
import { checkOptions, type Options } from '../options/project.ts'
import { createSession } from '../plugin/session.ts'

export type { Options }

const create = createWebpackPlugin<Options>((options) => ({
  name: pluginName,
  webpack: (compiler) => setupWebpack(createSession(options, compiler.context), compiler),
}))

export default function templates(options: Options = {}): WebpackPluginInstance {
  checkOptions(options)
  return create(options)
}
