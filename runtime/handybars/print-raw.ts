import { isMarkup } from '../markup/markup.ts'
import type { Value } from '../value.ts'

export const barsPrintRaw = (value: Value): unknown =>
  isMarkup(value) ? value.$raw() : value === false ? '' : (value ?? '')
