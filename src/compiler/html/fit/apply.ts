import type { Analysis } from '../../analysis.ts'
import { context, literal } from '../../ir/build.ts'
import type { Expression, RuntimeName } from '../../ir/expressions.ts'
import type { FitValue, Print } from '../../ir/nodes.ts'
import { userHelper } from '../../link/helpers.ts'
import type { DataOutput } from '../../lower/output.ts'
import { addHandedBodies } from '../follow/nodes.ts'
import { keepsQuotes } from '../guards.ts'
import type { Fit, Hints, Step } from './fit.ts'
import type { Refusal } from './refusals.ts'

const call = (name: RuntimeName, ...args: Expression[]): Expression => ({
  type: 'Call',
  callee: { type: 'Runtime', name, traits: name === 'escape' ? { returns: 'string' } : undefined },
  args,
})

/** Rewrites how a value is printed, so that it goes through the steps for its place. */
export function applyFit(
  { unit, lowered }: Analysis,
  printed: Print | DataOutput,
  fit: Fit,
  { guard }: Hints,
): Refusal | undefined {
  if (!fit.steps.length) return undefined
  function toExpression(step: Step): Expression {
    if (typeof step !== 'string') return call(step[0], ...step.slice(1).map(literal))
    return (step === 'safeUrl' && userHelper(unit, step)) || { type: 'Runtime', name: step }
  }
  const fitValue: FitValue = (value, toText) => {
    const steps = toText && !fit.takesValue ? [toText, ...fit.steps] : fit.steps
    return call('fit', keepsQuotes(guard) ? call('unmarked', value) : value, ...steps.map(toExpression))
  }
  const given = context('printed')
  if (printed.type === 'Data') {
    const value = fit.takesMarkup || !lowered?.boxed.size ? given : call('unbox', given)
    const toText = printed.isOperand ? 'operand' : printed.separator ? undefined : 'flatText'
    printed.fitted = { format: call('escape', fitValue(value, toText)) }
    return undefined
  }
  if (printed.format && !printed.fitted) return 'built-elsewhere'
  const hasBodies = addHandedBodies(printed.value, []).length > 0
  const fitPrinted: FitValue = (value, toText) =>
    fitValue(hasBodies ? call('unlessEmpty', value) : lowered?.boxed.size ? call('unbox', value) : value, toText)
  Object.assign(printed, printed.fitted?.(fitPrinted) ?? { format: call('escape', fitPrinted(given)) }, {
    isWhole: true,
  })
  return undefined
}
