import { encoderGuards } from '../../compiler/html/guards.ts'
import { declareRuntime, givesNumber, printsFirst } from '../shared/runtime.ts'

export const { runtime, call } = declareRuntime({
  dustReference: printsFirst,
  dustReferencePending: printsFirst,
  dustFiltered: { guardFrom: 1, returns: 'string' },
  dustCall: { guardFrom: 0 },
  dustWithContext: { guardFrom: 0 },
  dustHelper: { guardFrom: 0 },
  dustUnquote: { guardFrom: 0 },
  dustUnquotePending: { guardFrom: 0 },
  dustClose: { returns: 'string' },
  dustDefer: { returns: 'string' },
  calledPending: { returns: 'first-argument' },
  dustWritten: { testsWritten: true },
  valueOrName: { stack: 'path' },
  dustMath: givesNumber,
  dustPosition: givesNumber,
  dustSize: givesNumber,
  dustDump: { guard: ['script'] },
  dustJsString: { guard: ['script-string', 'handler-string'] },
  dustJson: { guard: ['script', 'script-string', 'handler'] },
  dustUri: { guard: encoderGuards.uri },
  dustUriComponent: { guard: encoderGuards.uriComponent },
})
