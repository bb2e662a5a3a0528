import type { Value } from '../value.ts'
import type { Stack } from './stack.ts'

/** `owner[key]`, except that what all objects inherit, the `constructor` of a class and the mark of markup are absent. */
export const readKey = (owner: Value, key: string): Value => {
  const object = Object(owner)
  const value = object[key]
  const isInherited = key == 'constructor' || key == '__proto__' || value === Object()[key]
  return (isInherited && !Object.hasOwn(object, key)) || (key == '$raw' && typeof value == 'function')
    ? undefined
    : value
}

/** The value of a key in the nearest context that has it. `finish` also gets that context. */
export const search = (
  stack: Stack | undefined,
  key: string,
  finish?: (value: Value, owner: Value) => unknown,
): unknown => {
  if (!stack) return undefined
  const value = typeof stack[0] == 'object' ? readKey(stack[0], key) : undefined
  return value === undefined ? search(stack[1], key, finish) : finish ? finish(value, stack[0]) : value
}

/** The value of a path in the nearest context that has all of it. A `null` on the way is the result. */
export const searchPath = (stack: Stack | undefined, path: string[], read = readKey): Value => {
  if (!stack) return undefined
  const context = typeof stack[0] == 'object' ? (stack[0] ?? undefined) : undefined
  const value = path.reduce<Value>((owner, key) => (owner === null ? owner : read(owner, key)), context)
  return value === undefined ? searchPath(stack[1], path, read) : value
}

/** The context in which `searchPath` finds the path. */
export const contextWith = (stack: Stack | undefined, path: unknown[]): Value =>
  stack && (searchPath([stack[0]], path.map(String)) === undefined ? contextWith(stack[1], path) : stack[0])
