import type { Plugin } from 'rolldown'
import type { Session } from '../session.ts'
import { keepRuntime } from './externals.ts'
import { rollupHooks } from './rollup-hooks.ts'

export const rolldownGlue = (session: Session): Partial<Plugin> => ({
  ...rollupHooks(session),
  options(input) {
    session.setRoot(input.cwd ?? process.cwd())
    return keepRuntime(input)
  },
})
