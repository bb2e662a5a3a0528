import type { Fields, Value } from '../value.ts'

export type Objects = [head: Fields | undefined, tail?: Objects]

/**
 * The value of a key in the nearest context that is an object, so not the `name` of a function. The caller reads it
 * from the current context itself, which engines make fast. Unless `keep` is set, a function stands for its result.
 */
export const lookup = (value: Value, stack: Objects, key?: string, keep?: boolean): Value =>
  value === undefined || (key && typeof stack[0] != 'object')
    ? key && stack[1] && lookup(stack[1][0]?.[key], stack[1], key, keep)
    : typeof value == 'function' && !value.$raw && !keep
      ? lookup(value.call(stack[0]), [stack[0]], key)
      : value
