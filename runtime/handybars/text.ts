import type { Value } from '../value.ts'

export const barsText = (value: Value): Value => (value === false ? '' : value)
