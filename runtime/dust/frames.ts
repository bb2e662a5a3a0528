import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { globalFrame, isGlobalFrame } from './globals.ts'

/** A stack in the shape of dustjs's, as helpers read it. */
export interface DustStack {
  head: unknown
  tail: DustStack | undefined
  isObject: boolean
  index: number | undefined
  of: number | undefined
}

/** A helper may hand over anything as a context. */
export const frameOf = (...parts: unknown[]): Stack => Object(parts)

const described = /* @__PURE__ */ new WeakMap<object, Stack>()

/** The frames behind what `describe` gave, which a helper may hand back. */
export const framesBehind = (stack: unknown): Stack | undefined => described.get(Object(stack))

export const describe = (frames: Stack | undefined): DustStack | undefined => {
  if (!frames || isGlobalFrame(frames)) return undefined
  const stack: DustStack = {
    get head(): Value {
      return frames[0]
    },
    set head(head: Value) {
      frames[0] = head
    },
    get tail() {
      return describe(frames[1])
    },
    isObject: !!frames[0] && typeof frames[0] == 'object',
    index: frames[2],
    of: frames[3],
  }
  described.set(stack, frames)
  return stack
}

/** Nothing parsed from JSON has a method, so data cannot pose as a context. */
const isContext = (value: unknown): boolean =>
  Object(value)._isContext === true && typeof Object(value).rebase == 'function'

/** The stack behind plain data, one of our contexts, or one that dustjs's own `makeBase` made. */
export const dustEnter = (data: unknown): Stack => {
  if (!isContext(data)) return frameOf(data, globalFrame({}, {}))
  const { frames, stack, global, options } = Object(data)
  const convert = (frame: DustStack | undefined): Stack =>
    frame ? frameOf(frame.head, convert(frame.tail), frame.index, frame.of) : globalFrame(global, options)
  return frames ?? convert(stack ?? {})
}
