/** A method of the user's class runs on its own object. Any other function gets the context as `this`, as in the original. */
export const hbsMethod = (value: unknown, owner: object, key: string): unknown =>
  typeof value == 'function' && !Object.hasOwn(owner, key) ? value.bind(owner) : value

/** Inherited, these lead to `Function` or throw. */
const isClosed = (key: string): boolean =>
  key == 'constructor' || key == '__proto__' || key == 'caller' || key == 'arguments'

/** The source tells, for objects of another realm too. A bound function has no name there. */
const isBuiltIn = (value: unknown): boolean =>
  typeof value == 'function' && /^function [\w$]+\(\) \{\s+\[native code]/.test(Function.prototype.toString.call(value))

/** Reads a key that JavaScript's own prototypes have, such as `link` or `values`, as if they had not. */
export const hbsRead = (owner: unknown, key: string, stopsAtFalsy?: boolean): unknown => {
  if (stopsAtFalsy ? !owner : owner === undefined || owner === null) return owner
  const object = Object(owner)
  if (key == '$raw' && typeof object.$raw == 'function') return undefined
  if (Object.hasOwn(object, key))
    return key == 'constructor' && object[key]?.prototype === object ? undefined : object[key]
  const value = isClosed(key) ? undefined : object[key]
  return isBuiltIn(value) ? undefined : hbsMethod(value, object, key)
}

/** A key from the data reaches own properties and getters, but no inherited function. */
export const lookupProperty = (owner: unknown, key: unknown): unknown => {
  const name = `${key}`
  const value = hbsRead(owner, name)
  return typeof value == 'function' && !Object.hasOwn(Object(owner), name) ? undefined : value
}

export const hbsLookup = (owner: unknown, key: unknown): unknown => owner && lookupProperty(owner, key)

/** One step of a path under `strict`. The owner must be there, and with `isNeeded` so must the key. */
export const hbsStrict = (owner: unknown, key: string, location: string, isNeeded?: boolean): unknown => {
  const isAbsent = owner === undefined || owner === null
  if (isAbsent || (isNeeded && !(owner && key in Object(owner))))
    throw new Error(`${location}: "${key}" not defined in ${isAbsent ? owner : 'the data'}`)
  return hbsRead(owner, key)
}
