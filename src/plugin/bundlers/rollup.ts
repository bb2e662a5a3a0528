import { dirname } from 'node:path'
import type { Plugin } from 'rollup'
import { resolveModule } from '../../project/helper-modules.ts'
import { helperSpecifiers, isRelative, stripUnlessDone, typedFilter } from '../../project/helper-sources.ts'
import type { Session } from '../session.ts'
import { keepRuntime } from './externals.ts'
import { rollupHooks } from './rollup-hooks.ts'

export function rollupGlue(session: Session): Partial<Plugin> {
  const hooks = rollupHooks(session)
  const glue: Partial<Plugin> = { ...hooks, options: keepRuntime }
  if (!helperSpecifiers(session.options).length) return glue

  // Rollup alone neither finds nor reads TypeScript, and it is we who import the helpers.
  return {
    ...glue,
    resolveId: {
      filter: { id: [...hooks.resolveId.filter.id, /^\./] },
      async handler(source, importer, options) {
        const isOurs = hooks.resolveId.filter.id.some((filter) => filter.test(source))
        const found = isOurs ? await hooks.resolveId.handler.call(this, source, importer) : null
        if (found || !importer || !isRelative(source) || !session.isHelperSource(importer)) return found
        return (await this.resolve(source, importer, options)) ?? resolveModule(source, dirname(importer))
      },
    },
    transform: {
      order: 'post',
      filter: { id: typedFilter },
      handler: (code, id) =>
        typedFilter.test(id) && session.isHelperSource(id) ? { code: stripUnlessDone(code, id), map: null } : null,
    },
  }
}
