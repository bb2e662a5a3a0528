import { truthy } from './shared/truthy.ts'

export const empty = (value?: unknown) => !truthy(value) || ''
