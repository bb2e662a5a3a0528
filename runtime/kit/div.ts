import { flatten } from './shared/flatten.ts'
import { fold } from './shared/fold.ts'

/** A divisor that is 0 or missing is skipped; text that is no usable divisor makes the result 0. */
export const div = (...values: unknown[]) => {
  const operands = flatten(values).filter((value, index) => value || !index)
  return fold(
    operands.map((value) => parseFloat(String(value))),
    (a, b) => (b ? a / b : 0),
  )
}
