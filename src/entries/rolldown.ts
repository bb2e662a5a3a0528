import type { Plugin } from 'rolldown'
import { createUnplugin } from 'unplugin'
import { rolldownGlue } from '../plugin/bundlers/rolldown.ts'
import { pluginName } from '../project/module-ids.ts'
import type { Options } from '../options/project.ts'
import { createSession } from '../plugin/session.ts'

export type { Options }

const templates: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>((options) => ({
  name: pluginName,
  rolldown: rolldownGlue(createSession(options)),
})).rolldown

export default templates
