import { raw } from '../raw.ts'
import type { Stack } from '../stack/stack.ts'
import type { Fields, Value } from '../value.ts'
import { dataFor } from './imported.ts'
import { helperOptions } from './options.ts'
import { unwrap } from './result.ts'
import { barsShadow } from './shadow.ts'

/** An inline call of the kit, unless the data has its own function of that name. It spares a bundle `barsInvoke`. */
export const barsCallKit = (
  helper: (...args: unknown[]) => unknown,
  name: string,
  args: Value[],
  hash: Fields,
  stack: Stack,
  call: unknown,
): unknown => {
  const own = barsShadow(stack, name)
  return typeof own == 'function'
    ? own.$raw
      ? raw(own(dataFor([args[0], [Object({ ...hash, '@hash': own }), stack]]), call))
      : unwrap(own(...args, helperOptions(stack, args, hash)))
    : helper(...args)
}
