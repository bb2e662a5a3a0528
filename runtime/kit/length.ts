import { size } from './shared/size.ts'

export const length = (input: unknown, target?: unknown) => {
  const count = size(input)
  // A match on 0 must still pass as a test.
  return target === undefined ? (count ?? '') : count === target ? count || true : 0
}
