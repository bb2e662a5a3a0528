import type { Plugin } from 'rollup'
import { createUnplugin } from 'unplugin'
import { rollupGlue } from '../plugin/bundlers/rollup.ts'
import { pluginName } from '../project/module-ids.ts'
import type { Options } from '../options/project.ts'
import { createSession } from '../plugin/session.ts'

export type { Options }

const templates: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>((options) => ({
  name: pluginName,
  rollup: rollupGlue(createSession(options)),
})).rollup

export default templates
