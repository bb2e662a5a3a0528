import { readText } from '../decode.ts'
import type { Helper } from './list.ts'
import { withImports } from './sources.ts'

/**
 * `chunk.partial(name)` can reach every partial, so a template that uses such a helper must import them all. This notes
 * which modules make such calls, so that the helpers of all others cost nothing.
 */
export function withChunkMethods(helpers: Map<string, Helper>): Map<string, Helper> {
  const methodsIn = (module: string): string[] => {
    const code = [...withImports([module])].map(readText).join('\n')
    return ['partial', 'helper', 'reference'].filter((name) => new RegExp(`\\.${name}\\b`).test(code))
  }
  const modules = new Map(
    [...new Set([...helpers.values()].map(({ from }) => from))].map((from) => [from, methodsIn(from)]),
  )
  return new Map([...helpers].map(([name, helper]) => [name, { ...helper, methods: modules.get(helper.from) }]))
}
