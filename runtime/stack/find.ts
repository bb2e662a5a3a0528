import type { Fields, Value } from '../value.ts'
import type { Stack } from './stack.ts'

/** The nearest context that has the key. */
export const find = (stack: Stack | undefined, key: string): Fields | undefined =>
  stack && (typeof stack[0] == 'object' && stack[0]?.[key] !== undefined ? stack[0] : find(stack[1], key))

/** The value at a path below an object; `null` on the way is the result. */
export const descend = (value: Value, path: string[]): Value =>
  path.reduce((found, key) => (found === undefined || found === null ? found : Object(found)[key]), value)
