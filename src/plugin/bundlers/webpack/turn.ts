import type { LoaderContext } from 'webpack'
import { pluginName } from '../../../project/module-ids.ts'
import { pageLoader } from './html-pages.ts'
import { scriptLoader } from './user-rules.ts'

/**
 * Our loader stands twice in a template's chain. As a rule it compiles `first`, and Babel and its like get the code.
 * Where a loader between the two may want the source, it waits until `last` to see what that one has made of it.
 */
export type Turn = 'first' | 'last'

/** The `ident` that `addRules` gives our loader. */
const ourIdent = new RegExp(`\\?\\?(${pluginName}-\\w+)-(first|last)-`)

/**
 * `undefined` where the import asks for something else, as with `raw-loader!./page.ejs` or an asset's type, and where
 * an earlier instance of the plugin matches the file too.
 */
export function turnOf({ loaders, loaderIndex, _module: module }: LoaderContext<unknown>): Turn | undefined {
  if (module && !module.type.startsWith('javascript/')) return undefined
  const chain = loaders.map(({ request, path }) => {
    const [, instance, turn] = ourIdent.exec(request) ?? []
    return { path, instance, turn }
  })
  const first = chain.findIndex(({ turn }) => turn === 'first')
  const last = chain.findLastIndex(({ turn }) => turn === 'last')
  if (chain[loaderIndex]?.instance !== (chain[first] ?? chain[last])?.instance) return undefined
  if (last < 0) return 'first'
  const sourceLoaders = (from: number, to: number): string[] =>
    chain
      .slice(from, to)
      .filter(({ path, instance }) => !instance && !scriptLoader.test(path) && !pageLoader.test(path))
      .map(({ path }) => path)
  if (sourceLoaders(0, last).some((path) => module?.userRequest.includes(path))) return undefined
  return first < 0 || sourceLoaders(last + 1, first).length ? 'last' : 'first'
}
