import type { Plugin } from 'rolldown'
import { createUnplugin } from 'unplugin'
import { rolldownGlue } from '../bundlers/rolldown.ts'
import { pluginName } from '../ids.ts'
import type { Options } from '../options.ts'
import { createSession } from '../session.ts'

export type { Options }

const templates: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>((options) => ({
  name: pluginName,
  rolldown: rolldownGlue(createSession(options)),
})).rolldown

export default templates
