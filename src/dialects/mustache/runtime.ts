import { declareRuntime, givesFirst, printsFirst } from '../shared/runtime.ts'

export const { call } = declareRuntime({
  mustacheEscape: printsFirst,
  mustacheRaw: printsFirst,
  mustachePending: printsFirst,
  mustacheLookup: givesFirst,
  mustacheUnlessBuiltIn: givesFirst,
  mustacheLines: givesFirst,
  mustacheDelimiters: givesFirst,
  mustacheLambdaPending: givesFirst,
  present: givesFirst,
})
