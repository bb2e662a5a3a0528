import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/**
 * `$idx` or `$len`. Dust writes them on the context around the loop, so a loop inside a string or a number has
 * neither, and those of the loop further out show through.
 */
export const dustPosition = (stack: Stack | undefined, key: string): Value => {
  if (!stack) return undefined
  const [head, tail, index, length] = stack
  if (typeof head == 'object' && head?.[key] !== undefined) return head[key]
  const around = tail?.[0]
  if (length && typeof around == 'object' && around && !isDeferredParam(around)) return key == '$idx' ? index : length
  return dustPosition(tail, key)
}

export const dustFirst = (stack: Stack): boolean => stack[2] === 0

export const dustLast = (stack: Stack): boolean => stack[2] === (stack[3] ?? NaN) - 1
