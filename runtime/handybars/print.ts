import { escape } from '../escape.ts'
import { isMarkup } from '../markup/markup.ts'
import type { Fields, Value } from '../value.ts'

/** A function is a helper called with no arguments, or an imported template. */
export const barsPrint = (value: Value, ctx?: Value): Value =>
  typeof value == 'function'
    ? value.$raw
      ? value(ctx)
      : barsPrint(value({ ctx, hash: {} }))
    : value === false
      ? ''
      : escape(value)

/** A stack, typed for spreading: a context that is no object gives no names. */
export type Contexts = [head: Fields | undefined, tail?: Contexts]

/** `$stack` leads a handybars template back to its `this` and its place in a loop. */
const merge = (stack?: Contexts): object | undefined =>
  stack && { ...merge(stack[1]), ...stack[0], $stack: () => stack }

/** The same below the root, where an imported template also sees the contexts further out. */
export const barsPrintIn = (value: Value, stack: Contexts, call: unknown): Value =>
  typeof value == 'function' && value.$raw ? value(merge(stack), call) : barsPrint(value, stack[0])

export const barsPrintRaw = (value: Value): unknown =>
  isMarkup(value) ? value.$raw() : value === false ? '' : (value ?? '')
