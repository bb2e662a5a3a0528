import { escape } from '../escape.ts'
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
