import type { Value } from '../value.ts'

export const dustCoerce = (value: Value, type: Value): unknown => {
  switch (type && `${type}`.toLowerCase()) {
    case 'number':
      return Number(value)
    case 'string':
      return String(value)
    case 'boolean':
      return value !== 'false' && !!value
    case 'date':
      return Reflect.construct(Date, [value])
    default:
      return value
  }
}
