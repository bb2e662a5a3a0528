import { dirname } from 'node:path'
import type { Plugin } from 'rollup'
import type { Options } from '../../options/project.ts'
import { resolveModule } from '../../project/helper-modules.ts'
import { helperSpecifiers, isRelative, stripUnlessDone, typedFilter } from '../../project/helper-sources.ts'
import { createFactory, type Factory } from '../factory.ts'
import { pluginForEachBuild } from './rollup-builds.ts'
import { rollupHooks, type Build } from './rollup-hooks.ts'

function hooksFor(options: Options, buildOf: () => Build): Partial<Plugin> {
  const hooks = rollupHooks(options, buildOf)
  if (!helperSpecifiers(options).length) return hooks
  const isHelperSource = (file: string): boolean => buildOf().session.isHelperSource(file)

  // Rollup alone neither finds nor reads TypeScript, and it is we who import the helpers.
  return {
    ...hooks,
    resolveId: {
      filter: { id: [...hooks.resolveId.filter.id, /^\./] },
      async handler(source, importer, given) {
        const isOurs = hooks.resolveId.filter.id.some((filter) => filter.test(source))
        const found = isOurs ? await hooks.resolveId.handler.call(this, source, importer) : null
        if (found || !importer || !isRelative(source) || !isHelperSource(importer)) return found
        return (await this.resolve(source, importer, given)) ?? resolveModule(source, dirname(importer))
      },
    },
    transform: {
      order: 'post',
      filter: { id: typedFilter },
      handler: (code, id) =>
        typedFilter.test(id) && isHelperSource(id) ? { code: stripUnlessDone(code, id), map: null } : null,
    },
  }
}

export const templates: Factory<Plugin> = createFactory((options) =>
  pluginForEachBuild(options, (buildOf) => hooksFor(options, buildOf)),
)
