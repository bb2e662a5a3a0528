import { bound } from '../stack/functions.ts'
import type { Fields, Value } from '../value.ts'

type Layer = Record<string, Value>

/** The data with more keys laid over it. Getters and methods of a class still read from the instance. */
export const extend = (data: Fields | undefined, ...extras: Layer[]): Fields => {
  const merged = extras.reduce<Layer>(
    // On Node 20, a literal that starts with a spread takes ten times as long to add a key.
    (all, extra) => ({ __proto__: Object.getPrototypeOf({}), ...all, ...extra }),
    { ...data },
  )
  return !data || (data.constructor === Object && Object.getPrototypeOf(data) === Object.prototype)
    ? merged
    : new Proxy(merged, {
        get: (_, key: string) => (Object.hasOwn(merged, key) ? merged[key] : bound(data[key], data)),
      })
}
