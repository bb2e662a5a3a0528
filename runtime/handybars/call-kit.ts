import { raw } from '../raw.ts'
import type { Fields } from '../value.ts'
import { barsPrintIn, type Contexts } from './print-nested.ts'
import { barsShadow } from './shadow.ts'

/** An inline call of the kit, unless the data has its own function of that name. It spares a bundle `barsInvoke`. */
export const barsCallKit = (
  helper: (...args: unknown[]) => unknown,
  name: string,
  args: Fields[],
  hash: Fields,
  stack: Contexts,
  call: unknown,
): unknown => {
  const own = barsShadow(stack, name)
  return typeof own == 'function'
    ? own.$raw
      ? raw(barsPrintIn(own, [args[0], [Object({ ...hash, '@hash': own }), stack]], call))
      : own(...args, { ctx: stack[0], hash, arguments: args })
    : helper(...args)
}
