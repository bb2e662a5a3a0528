import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { dustExists } from './exists.ts'

export const dustEach = (
  value: Value,
  stack: Stack,
  body: (stack: Stack) => string,
  otherwise?: () => string,
): string => {
  for (var html = '', index = 0; Array.isArray(value) && index < value.length;)
    html += body([value[index], stack, index++, value.length])
  return index ? html : dustExists(value) ? body(value === true ? stack : [value, stack]) : (otherwise?.() ?? '')
}
