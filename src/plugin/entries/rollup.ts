import type { Plugin } from 'rollup'
import { createUnplugin } from 'unplugin'
import { rollupGlue } from '../bundlers/rollup.ts'
import { pluginName } from '../ids.ts'
import type { Options } from '../options.ts'
import { createSession } from '../session.ts'

export type { Options }

const templates: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>((options) => ({
  name: pluginName,
  rollup: rollupGlue(createSession(options)),
})).rollup

export default templates
