import { escape } from '../escape.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** A function is a helper called with no arguments, or an imported template. */
export const barsPrint = (value: Value, ctx?: Value): Value =>
  typeof value == 'function'
    ? value.$raw
      ? value(ctx)
      : barsPrint(value({ ctx, hash: {} }))
    : value === false
      ? ''
      : escape(value)

const merge = (stack?: Stack): unknown => stack && Object.assign({}, merge(stack[1]), stack[0])

/** The same below the root, where an imported template also sees the contexts further out. */
export const barsPrintIn = (value: Value, stack: Stack, call: unknown): Value =>
  typeof value == 'function' && value.$raw ? value(merge(stack), call) : barsPrint(value, stack[0])

export const barsPrintRaw = (value: Value): unknown => (value === false ? '' : (value ?? ''))
