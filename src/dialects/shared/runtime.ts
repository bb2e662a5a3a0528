import { encoderGuards } from '../../compiler/html/guards.ts'
import type { Call, Expression, Runtime, RuntimeName } from '../../compiler/ir/expressions.ts'
import type { Traits } from '../../compiler/ir/traits.ts'

type Declarations = Partial<Record<RuntimeName, Traits>>

export const givesNumber: Traits = { guard: 'harmless' }

/** It gives the text of its first argument. */
export const printsFirst: Traits = { guardFrom: 0, returns: 'string' }

export const givesFirst: Traits = { guardFrom: 0, returns: 'first-argument' }

const common: Declarations = {
  escape: printsFirst,
  // The author vouches for it.
  raw: { guard: 'harmless', returns: 'markup', marksRaw: true },
  safeUrl: { guard: ['url'], isSafeguard: true },
  scriptJson: { guard: ['script'], returns: 'markup', isSafeguard: true },
  lodashEscape: { needsArgument: true },
  called: { returns: 'first-argument' },
  below: { stack: 'under-head' },
  kitAdd: givesNumber,
  kitCeil: givesNumber,
  kitDiv: givesNumber,
  kitFloor: givesNumber,
  kitLength: givesNumber,
  kitMax: givesNumber,
  kitMean: givesNumber,
  kitMin: givesNumber,
  kitMul: givesNumber,
  kitPi: givesNumber,
  kitPow: givesNumber,
  kitRound: givesNumber,
  kitSub: givesNumber,
  kitStringify: { guard: encoderGuards.json },
  kitUrlencode: { guard: encoderGuards.uriComponent },
}

export interface RuntimeBuilders {
  runtime(name: RuntimeName): Runtime
  call(callee: RuntimeName | Expression, ...args: Expression[]): Call
}

/** Builds references to the runtime that carry what a dialect declares of its own functions, or else the common traits. */
export function declareRuntime(own: Declarations): RuntimeBuilders {
  const runtime = (name: RuntimeName): Runtime => ({ type: 'Runtime', name, traits: own[name] ?? common[name] })
  return {
    runtime,
    call: (callee, ...args) => ({ type: 'Call', callee: typeof callee === 'string' ? runtime(callee) : callee, args }),
  }
}

export const { runtime, call } = declareRuntime({})
