import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { hbsRead, hbsStrict } from './read.ts'

/** What a helper gets as `this` in place of `null` or `undefined`. */
export const hbsNoContext: object = /* @__PURE__ */ Object.seal({})

/** A block adds a level for `../` only if it changes the context. The original compares loosely. */
export const hbsPush = (context: Value, stack?: Stack): Stack =>
  stack && (context == stack[0] || (context === hbsNoContext && stack[0] === null)) ? stack : [context, stack]

/**
 * With `compat`: the key in the nearest context where it is not null. A context such as `0` is the result itself, as
 * in the original. With a `location`, some context must have the key.
 */
export const hbsFind = (stack: Stack | undefined, key: string, location?: string): unknown => {
  if (!stack) return location ? hbsStrict({}, key, location, true) : undefined
  const [context, outer] = stack
  return (context && hbsRead(context, key)) ?? hbsFind(outer, key, key in Object(context) ? undefined : location)
}
