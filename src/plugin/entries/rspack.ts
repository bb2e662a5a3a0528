import type { RspackPluginInstance } from '@rspack/core'
import { createRspackPlugin } from 'unplugin'
import { setupWebpack } from '../bundlers/webpack.ts'
import { pluginName } from '../ids.ts'
import { checkOptions, type Options } from '../options.ts'
import { createSession } from '../session.ts'

export type { Options }

const create = createRspackPlugin<Options>((options) => ({
  name: pluginName,
  rspack: (compiler) => setupWebpack(createSession(options, compiler.context), compiler),
}))

export default function templates(options: Options = {}): RspackPluginInstance {
  checkOptions(options)
  return create(options)
}
