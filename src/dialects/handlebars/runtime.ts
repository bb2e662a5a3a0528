import type { Traits } from '../../compiler/ir/traits.ts'
import { declareRuntime, givesFirst, printsFirst } from '../shared/runtime.ts'

const passesOn: Traits = { readsNoKeys: true }

export const { runtime, call } = declareRuntime({
  hbsEscape: printsFirst,
  hbsRaw: printsFirst,
  hbsValue: givesFirst,
  hbsLambda: givesFirst,
  hbsInvoke: givesFirst,
  present: givesFirst,
  hbsData: passesOn,
  hbsSection: passesOn,
  hbsSectionPending: passesOn,
  hbsPush: passesOn,
  hbsTruthy: passesOn,
  hbsFilled: passesOn,
})
