import type { Value } from '../value.ts'

export const barsPrintRaw = (value: Value): unknown =>
  typeof value?.$raw == 'function' ? value.$raw() : value === false ? '' : (value ?? '')
