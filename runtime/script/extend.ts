import { bound } from '../stack/functions.ts'
import type { Fields } from '../value.ts'

/** The data with more keys laid over it. Getters and methods of a class still read from the instance. */
export const extend = (data: Fields | undefined, ...extras: Fields[]): Fields => {
  const merged = extras.reduce<Fields>((all, extra) => ({ ...all, ...extra }), { ...data })
  return !data || (data.constructor === Object && Object.getPrototypeOf(data) === Object.prototype)
    ? merged
    : new Proxy(merged, {
        get: (_, key: string) => (Object.hasOwn(merged, key) ? merged[key] : bound(data[key], data)),
      })
}
