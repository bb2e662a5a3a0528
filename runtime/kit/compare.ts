import { comparable } from './shared/comparable.ts'
import { unbox } from './shared/unbox.ts'

export const compare = (left: unknown, ...rest: unknown[]) => {
  const a = unbox(left)
  const b = unbox(rest.pop())
  const operator = String(rest.length ? rest[0] : '===')
  // Functions, because an operator that was not asked for may throw on these operands.
  const tests: Record<string, () => unknown> = {
    '==': () => a == b,
    '===': () => a === b,
    '!=': () => a != b,
    '!==': () => a !== b,
    '<': () => comparable(a) < comparable(b),
    '>': () => comparable(a) > comparable(b),
    '<=': () => comparable(a) <= comparable(b),
    '>=': () => comparable(a) >= comparable(b),
    typeof: () => typeof a === b,
    '!typeof': () => typeof a !== b,
    '%': () => Number(a) % Number(b),
    '!%': () => Number(a) % Number(b) === 0,
  }
  if (!Object.hasOwn(tests, operator)) throw new RangeError(`Unknown compare operator ${operator}`)
  return !!tests[operator]?.() || ''
}
