import { readKey } from '../stack/search.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import type { HandybarsHelperOptions } from './options.ts'

/**
 * A function in the data takes the place of a helper or partial of its name; with `anyValue`, so does any other value.
 * Collections are passed over, or an array's own `join` would hide the helper.
 */
export const barsShadow = (stack: Stack | undefined, name: string, anyValue?: boolean, helper?: Value): Value => {
  if (!stack) return helper
  const context = Object(stack[0])
  const found: Value = Symbol.iterator in context ? undefined : readKey(context, name)
  return (anyValue ? found !== undefined : typeof found == 'function')
    ? found
    : barsShadow(stack[1], name, anyValue, helper)
}

/** A function of the kit as a handybars helper. Of the options it gets at most the named arguments. */
export const barsKit = (helper: (...args: unknown[]) => unknown, takesHash?: boolean): Function =>
  Object.assign(
    (...args: [...unknown[], HandybarsHelperOptions]) =>
      helper(...args.slice(0, -1), ...(takesHash ? [Object(args.at(-1)).hash] : [])),
    { isKit: true },
  )
