import type { AnyNode, Identifier } from 'acorn'
import type { Naming } from '../../compiler/analyze/roles.ts'
import { callOf, propertyOf, unwrap } from '../../compiler/analyze/tree.ts'
import type { Traits } from '../../compiler/ir/traits.ts'
import { assignNamespace } from '../shared/namespace.ts'
import { declareRuntime } from '../shared/runtime.ts'

const visiting: Traits = { needsArgument: true, visitsItems: true }

const { runtime } = declareRuntime({ lodashEach: visiting, lodashMap: visiting })

const members = new Map([
  ['each', runtime('lodashEach')],
  ['forEach', runtime('lodashEach')],
  ['map', runtime('lodashMap')],
  ['escape', runtime('lodashEscape')],
])

/** `{ active: true }` or `['active', true]` in place of a function, which only lodash itself can match items with. */
function takesPattern({ program }: Naming, use: AnyNode): boolean {
  const visitor = callOf(program, use)?.arguments[1]
  return !!visitor && /^(?:Object|Array)Expression$/.test(unwrap(visitor).type)
}

export const assignUnderscore = (naming: Naming, id: Identifier): void =>
  assignNamespace(naming, id, (use) => (takesPattern(naming, use) ? undefined : members.get(propertyOf(use) ?? '')))
