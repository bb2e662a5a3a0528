import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

type Looping = Stack<{ value: Value; keys?: unknown[] }>

const nearestLoop = (stack: Looping | undefined): Looping | undefined =>
  stack && (stack[3] ? stack : nearestLoop(stack[1]))

export const barsIndex = (stack: Looping): number | undefined => nearestLoop(stack)?.[2]

export const barsFirst = (stack: Looping): boolean => barsIndex(stack) === 0

export const barsLast = (stack: Looping): boolean => barsIndex(stack) === (nearestLoop(stack)?.[3] ?? NaN) - 1

export const barsKey = (stack: Looping): unknown => {
  const [, , index = 0, , loop] = nearestLoop(stack) ?? []
  if (!loop) return undefined
  const { value } = loop
  loop.keys ??= value instanceof Map ? [...value.keys()] : value?.constructor == Object ? Object.keys(value) : []
  return loop.keys.length ? loop.keys[index] : index
}

/** Named arguments sit on the stack too, but are no context of their own. */
export const barsParent = (stack: Stack): Stack => {
  const tail = stack[1] ?? [undefined]
  return Object(tail[0])['@hash'] === true ? barsParent(tail) : tail
}

export const barsRoot = (stack: Stack): Stack => (stack[1] ? barsRoot(stack[1]) : stack)
