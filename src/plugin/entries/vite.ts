import type { Plugin } from 'vite'
import { createUnplugin } from 'unplugin'
import { viteGlue } from '../bundlers/vite.ts'
import { pluginName } from '../ids.ts'
import type { Options } from '../options.ts'
import { createSession } from '../session.ts'

export type { Options }

const templates: (options?: Options) => Plugin = createUnplugin<Options | undefined, false>((options) => ({
  name: pluginName,
  enforce: 'pre',
  vite: viteGlue(createSession(options)),
})).vite

export default templates
