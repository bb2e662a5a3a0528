import type { Value } from '../value.ts'

export const dustSize = (value: Value): Value => {
  if (!value || value === true) return 0
  if (Array.isArray(value)) return value.length
  if (typeof value == 'object') return Object.keys(value).length
  return isNaN(parseFloat(`${value}`)) || !isFinite(Number(value)) ? `${value}`.length : value
}
