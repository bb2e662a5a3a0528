import type { Value } from '../value.ts'

/** A key from the data reaches own properties and getters, but nothing else that an object inherits. */
export const member = (owner: unknown, key: unknown): Value => {
  const object = Object(owner)
  const name = `${key}`
  if (Object.hasOwn(object, name)) return object[name]
  const value = name in {} ? undefined : object[name]
  return typeof value == 'function' ? undefined : value
}
