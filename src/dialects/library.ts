import type { Library } from '../compiler/dialect.ts'
import type { RuntimeName } from '../compiler/ir/expressions.ts'
import { kit } from './kit.ts'
import { linkMessages } from './translations/link.ts'
import { runtime } from './shared/runtime.ts'

const helpers = new Map<string, RuntimeName>([
  ...[...kit].map(([name, helper]) => [name, helper.runtime] as const),
  ['raw', 'raw'],
  ['safeUrl', 'safeUrl'],
  ['scriptJson', 'scriptJson'],
])

export const library: Library = {
  find(name) {
    const found = helpers.get(name)
    if (!found) return undefined
    const helper = runtime(found)
    return helper.traits?.marksRaw ? helper : { ...helper, traits: { ...helper.traits, waitsForArguments: true } }
  },
  names: () => [...helpers.keys()],
  messages: linkMessages,
}
