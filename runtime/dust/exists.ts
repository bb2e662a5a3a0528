import type { Value } from '../value.ts'

export const dustExists = (value: Value): unknown => (Array.isArray(value) ? value.length : value || value === 0)
