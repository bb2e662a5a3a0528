import { context } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Print, Span } from '../../compiler/ir/nodes.ts'
import { call, runtime } from './runtime.ts'
import type { Scope } from './scope.ts'

const printed = context('printed')

const fitted: Print['fitted'] = (fit) => ({ format: call('hbsEscape', fit(call('hbsMarkup', printed), 'hbsRaw')) })

export function printValue({ unit }: Scope, span: Span, value: Expression, escape: boolean, isHarmless = false): Print {
  const format = runtime(escape && unit.settings.escape ? 'hbsEscape' : 'hbsRaw')
  if (isHarmless) format.traits = { guard: 'harmless', returns: 'string' }
  return { type: 'Print', start: span.start, end: span.end, value, escape, format: call(format, printed), fitted }
}
