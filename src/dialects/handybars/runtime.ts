import { declareRuntime, givesNumber, printsFirst } from '../shared/runtime.ts'

export const { runtime, call } = declareRuntime({
  barsPrint: printsFirst,
  barsPrintName: printsFirst,
  barsPrintRaw: { guardFrom: 0 },
  barsInvoke: { guardFrom: 0 },
  barsCallKit: { guardFrom: 0 },
  barsKit: { guardFrom: 0 },
  barsShadow: { guardFrom: 3, stack: 'key' },
  barsFirst: givesNumber,
  barsIndex: givesNumber,
  barsLast: givesNumber,
})
