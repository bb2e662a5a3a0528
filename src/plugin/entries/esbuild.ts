import type { Plugin } from 'esbuild'
import { createEsbuildPlugin } from 'unplugin'
import { setupEsbuild } from '../bundlers/esbuild.ts'
import { pluginName } from '../ids.ts'
import { checkOptions, type Options } from '../options.ts'
import { createSession } from '../session.ts'

export type { Options }

const create = createEsbuildPlugin<Options>((options) => ({
  name: pluginName,
  esbuild: { setup: (build) => setupEsbuild(createSession(options, build.initialOptions.absWorkingDir), build) },
}))

export default function templates(options: Options = {}): Plugin {
  checkOptions(options)
  return create(options)
}
