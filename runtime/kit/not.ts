import { same } from './shared/same.ts'
import { truthy } from './shared/truthy.ts'

export const not = (value?: unknown, ...target: unknown[]) =>
  !(target.length ? same(value, target[0]) : truthy(value)) || ''
