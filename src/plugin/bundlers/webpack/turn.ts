import type { LoaderContext } from 'webpack'
import { pluginName } from '../../../project/module-ids.ts'
import { pageLoader } from './html-pages.ts'
import { scriptLoader } from './user-rules.ts'

/**
 * Our loader stands twice in a template's chain. As a rule it compiles `first`, and Babel and its like get the code.
 * Where a loader between the two may want the source, it waits until `last` to see what that one has made of it.
 */
export type Turn = 'first' | 'last'

const isOurs = (request: string, turn: Turn): boolean =>
  request.includes(`??${pluginName}-`) && request.includes(`-${turn}-`, request.indexOf('??'))

/** `undefined` where the import asks for something else, as with `raw-loader!./page.ejs` or an asset's type. */
export function turnOf({ loaders, _module: module }: LoaderContext<unknown>): Turn | undefined {
  if (module && !module.type.startsWith('javascript/')) return undefined
  const last = loaders.findLastIndex(({ request }) => isOurs(request, 'last'))
  const first = loaders.findIndex(({ request }) => isOurs(request, 'first'))
  const others = (from: number, to: number): string[] =>
    loaders
      .slice(from, to)
      .map(({ path }) => path)
      .filter((path) => !scriptLoader.test(path) && !pageLoader.test(path))
  if (last < 0) return 'first'
  if (others(0, last).some((path) => module?.userRequest.includes(path))) return undefined
  return first < 0 || others(last + 1, first).length ? 'last' : 'first'
}
