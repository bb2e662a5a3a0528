import { escape, escapeText } from '../escape.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { dataFor } from './imported.ts'
import { helperOptions } from './options.ts'
import { unwrap } from './result.ts'

/** A function is a helper called with no arguments, or an imported template. */
export const barsPrint = (value: Value, ctx?: Value): Value =>
  typeof value == 'function'
    ? value.$raw
      ? value(ctx)
      : barsPrint(value({ ctx, hash: {} }))
    : value === false
      ? ''
      : escape(value)

/** Prints `{{name}}`: what `barsPrint` and `barsInvoke` do together for a tag with no arguments, in fewer bytes. */
export const barsPrintName = (value: Value, stack: Stack, call: unknown): Value =>
  typeof value == 'string'
    ? escapeText(value)
    : typeof value != 'function'
      ? barsPrint(value)
      : value.$raw
        ? value(dataFor([stack[0], stack]), call)
        : barsPrint(unwrap(value(helperOptions(stack, [], {}))))
