import type { Traits } from '../../compiler/ir/traits.ts'
import { declareRuntime } from '../shared/runtime.ts'

const printsFirst: Traits = { guardFrom: 0, returns: 'string' }
const passesFirst: Traits = { guardFrom: 0, returns: 'first-argument' }

export const { call } = declareRuntime({
  mustacheEscape: printsFirst,
  mustacheRaw: printsFirst,
  mustachePending: printsFirst,
  mustacheLookup: passesFirst,
  mustacheUnlessBuiltIn: passesFirst,
  mustacheLines: passesFirst,
  mustacheDelimiters: passesFirst,
  mustacheLambdaPending: passesFirst,
  present: passesFirst,
})
