import type { Objects } from '../stack/lookup.ts'
import { mustacheLookup } from './lookup.ts'

/** The contexts as one object, from which a message takes what `{{name}}` would print. */
export const mustacheValues = (stack: Objects): object => {
  const get = (_: object, key: string): unknown => (key in {} ? undefined : mustacheLookup(stack[0]?.[key], stack, key))
  return new Proxy({}, { get, has: (target, key: string) => get(target, key) !== undefined })
}
