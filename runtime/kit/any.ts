import { candidates } from './shared/candidates.ts'
import { truthy } from './shared/truthy.ts'

export const any = (...args: unknown[]): unknown => candidates(args).find(truthy) ?? ''
