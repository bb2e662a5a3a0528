import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { runtimeFile } from '../../project/module-ids.ts'

type Test = (id: string, importer: string | undefined, isResolved: boolean) => boolean | null | undefined | void

export type External = string | RegExp | (string | RegExp)[] | Test

const runtimeIds = [runtimeSpecifier, runtimeFile]

/**
 * A server build often leaves every package external, and Rollup and Rolldown apply that rule before and after any
 * plugin. This takes the runtime out of it.
 */
export function keepRuntime<Input extends { external?: External }>(input: Input): Input {
  const { external = [] } = input
  const test: Test =
    typeof external === 'function'
      ? external
      : (id) => [external].flat().some((rule) => (typeof rule === 'string' ? rule === id : id.search(rule) >= 0))
  // Rolldown matches a list without calling into JavaScript, so a harmless one is left as it is.
  if (typeof external !== 'function' && !runtimeIds.some((id) => test(id, undefined, false))) return input
  const narrowed: Test = (id, ...rest) => !runtimeIds.includes(id.replaceAll('\\', '/')) && test(id, ...rest)
  return { ...input, external: narrowed }
}

type Answer = (error?: null, external?: string) => void

/** The same for the `externals` of webpack and Rspack, which see a request as it was written. */
export function keepRuntimeInWebpack(externals: unknown, isRspack: boolean): unknown {
  if (Array.isArray(externals)) return externals.map((each) => keepRuntimeInWebpack(each, isRspack))
  const isWidePattern = externals instanceof RegExp && runtimeSpecifier.search(externals) >= 0
  if (!isWidePattern && typeof externals !== 'function') return externals
  return (data: { context?: string; request: string }, answer: Answer): unknown => {
    const { context, request } = data
    if (runtimeIds.includes(request)) return answer()
    if (externals instanceof RegExp) return answer(null, request.search(externals) >= 0 ? request : undefined)
    // webpack-node-externals still takes the three arguments of webpack 4.
    if (externals.length === 3) return externals(context, request, answer)
    const result: unknown = externals(data, answer)
    // Rspack takes what a function of one parameter returns, and ours has two.
    return isRspack && externals.length === 1 ? Promise.resolve(result) : result
  }
}
