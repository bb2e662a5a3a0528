import { dirname } from 'node:path'
import type { Plugin } from 'rollup'
import type { Options } from '../../options/project.ts'
import { resolveModule, scriptFilter } from '../../project/helpers/resolve.ts'
import { helperSpecifiers, isRelative, stripUnlessDone } from '../../project/helpers/sources.ts'
import { typedFilter } from '../../project/helpers/typescript.ts'
import { createFactory, type Factory } from '../factory.ts'
import { convertCommonJs } from './commonjs-helpers.ts'
import { pluginForEachBuild } from './rollup-builds.ts'
import { rollupHooks } from './rollup-hooks.ts'
import type { Adapter, Context } from './rollup-types.ts'

function hooksFor(options: Options, adapter: Adapter<Context>): Partial<Plugin> {
  const hooks = rollupHooks(options, adapter)
  if (!helperSpecifiers(options).length) return hooks
  const isHelperSource = (context: Context, file: string): boolean =>
    adapter.buildOf(context).session.isHelperSource(file)

  // Rollup alone neither finds nor reads TypeScript or CommonJS, and it is we who import the helpers.
  return {
    ...hooks,
    resolveId: {
      filter: { id: [...hooks.resolveId.filter.id, /^\./] },
      async handler(source, importer, given) {
        const isOurs = hooks.resolveId.filter.id.some((filter) => filter.test(source))
        const found = isOurs ? await hooks.resolveId.handler.call(this, source, importer, given) : null
        if (found || !importer || !isRelative(source) || !isHelperSource(this, importer)) return found
        return (await this.resolve(source, importer, given)) ?? resolveModule(source, dirname(importer))
      },
    },
    transform: {
      order: 'post',
      filter: { id: scriptFilter },
      handler(source, id) {
        if (!scriptFilter.test(id) || !isHelperSource(this, id)) return null
        const code = convertCommonJs(source, id) ?? (typedFilter.test(id) ? stripUnlessDone(source, id) : undefined)
        return code === undefined ? null : { code, map: null }
      },
    },
  }
}

export const templates: Factory<Plugin> = createFactory((options) =>
  pluginForEachBuild(options, (adapter) => hooksFor(options, adapter)),
)
