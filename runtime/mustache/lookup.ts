import type { Objects } from '../stack/lookup.ts'
import type { Value } from '../value.ts'

/**
 * The value of a key in the nearest object that has it, even if that value is `undefined`. The caller reads it from the
 * current context itself, which engines make fast. With no key, `value` is taken as found.
 * Unless `keep` is set a function is called, on the current context and not on the object that holds it.
 */
export const mustacheLookup = (value: Value, stack: Objects, key?: string, keep?: boolean): Value => {
  for (
    var frame: Objects | undefined = stack;
    key && frame && !(typeof frame[0] == 'object' && frame[0] && (value !== undefined || key in frame[0]));
  )
    value = (frame = frame[1])?.[0]?.[key]
  return typeof value == 'function' && !value.$raw && !keep ? value.call(stack[0]) : value
}

/** For the end of a path such as `item.link`, which must not find the method that every string has. */
export const mustacheUnlessBuiltIn = (value: Value, key: string): Value =>
  typeof value == 'function' && ['', 0, Object].some((sample) => Object(sample)[key] === value) ? undefined : value
