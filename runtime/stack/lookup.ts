import type { Fields, Value } from '../value.ts'

export type Objects = [head: Fields | undefined, tail?: Objects]

/**
 * The value of a key that strings and numbers lack, so that no context needs its type checked. The caller reads it
 * from the current context itself, which engines make fast. Unless `keep` is set, a function stands for its result.
 */
export const lookup = (value: Value, stack: Objects, key?: string, keep?: boolean): Value =>
  value === undefined
    ? key && stack[1] && lookup(stack[1][0]?.[key], stack[1], key, keep)
    : typeof value == 'function' && !value.$raw && !keep
      ? lookup(value.call(stack[0]), [stack[0]], key)
      : value
