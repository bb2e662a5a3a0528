import { isPlain } from '../kit/shared/is-plain.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { callerStack, markOn } from './marks.ts'

type Looping = Stack<Value>

const nearestLoop = (stack: Looping | undefined): Looping | undefined =>
  stack && ((stack = callerStack(stack))[2] !== undefined ? stack : nearestLoop(stack[1]))

export const barsIndex = (stack: Looping): number | undefined => nearestLoop(stack)?.[2]

export const barsFirst = (stack: Looping): boolean | undefined => nearestLoop(stack) && !barsIndex(stack)

export const barsLast = (stack: Looping): boolean | undefined => {
  const loop = nearestLoop(stack)
  return loop && loop[2] === Number(loop[3]) - 1
}

/** The keys of the latest loop in each stack. A stack lasts for one render, so they cannot go stale. */
const listed = /* @__PURE__ */ new WeakMap<Stack, [collection: Value, keys: unknown[]]>()

export const barsKey = (stack: Looping): unknown => {
  const [, outer, index, , value] = nearestLoop(stack) ?? []
  if (!outer || !value || !(isPlain(value) || value instanceof Map)) return index
  if (listed.get(outer)?.[0] !== value)
    listed.set(outer, [value, value instanceof Map ? [...value.keys()] : Object.keys(Object(value))])
  return listed.get(outer)?.[1][index ?? 0]
}

/** Named arguments sit on the stack too, but are no context of their own. */
export const barsParent = (stack: Stack): Stack => {
  const tail = callerStack(callerStack(stack)[1] ?? [undefined])
  return markOn(tail[0], '@hash') ? barsParent(tail) : tail
}

export const barsRoot = (stack: Stack): Stack => ((stack = callerStack(stack))[1] ? barsRoot(stack[1]) : stack)
