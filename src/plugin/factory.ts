import type { UnpluginFactory } from 'unplugin'
import { setupEsbuild } from './esbuild-setup.ts'
import type { Options } from './options.ts'
import { rollupHooks } from './rollup-hooks.ts'
import { createSession } from './session.ts'

export const factory: UnpluginFactory<Options | undefined, false> = (options) => {
  const session = createSession(options)
  const hooks: object = rollupHooks(session)
  return {
    name: 'unplugin-templates',
    enforce: 'pre',
    rollup: hooks,
    vite: {
      ...hooks,
      configResolved(config) {
        session.setRoot(config.root)
        session.development = config.command === 'serve' || config.mode === 'development'
      },
    },
    esbuild: { setup: (build) => setupEsbuild(session, build) },
  }
}
