import { truthy } from './shared/truthy.ts'

export const notEmpty = (value?: unknown) => truthy(value) || ''
