import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { dustExists } from './exists.ts'

export const dustEach = (
  value: Value,
  stack: Stack,
  body: (stack: Stack) => string,
  otherwise?: () => string,
): string => {
  if (!dustExists(value)) return otherwise?.() ?? ''
  if (!Array.isArray(value)) return body(value === true ? stack : [value, stack])
  let html = ''
  for (let index = 0; index < value.length;) html += body([value[index], stack, index++, value.length])
  return html
}
