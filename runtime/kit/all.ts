import { candidates } from './shared/candidates.ts'
import { truthy } from './shared/truthy.ts'

export const all = (...args: unknown[]): unknown => {
  const list = candidates(args)
  return (list.every(truthy) && list.at(-1)) || ''
}
