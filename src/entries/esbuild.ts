import type { Plugin } from 'esbuild'
import { createEsbuildPlugin } from 'unplugin'
import { setupEsbuild } from '../plugin/bundlers/esbuild.ts'
import { pluginName } from '../project/module-ids.ts'
import { checkOptions, type Options } from '../options/project.ts'
import { createSession } from '../plugin/session.ts'

export type { Options }

const create = createEsbuildPlugin<Options>((options) => ({
  name: pluginName,
  esbuild: { setup: (build) => setupEsbuild(createSession(options, build.initialOptions.absWorkingDir), build) },
}))

export default function templates(options: Options = {}): Plugin {
  checkOptions(options)
  return create(options)
}
