import type { Plugin } from 'vite'
import { createUnplugin } from 'unplugin'
import { viteGlue } from '../plugin/bundlers/vite.ts'
import { pluginName } from '../project/module-ids.ts'
import type { Options } from '../options/project.ts'
import { createSession } from '../plugin/session.ts'

export type { Options }

const templates: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>((options) => ({
  name: pluginName,
  enforce: 'pre',
  vite: viteGlue(createSession(options)),
})).vite

export default templates
