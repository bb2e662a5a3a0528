import type { Value } from '../value.ts'
import type { Frame } from './frames.ts'

/** `{{name}}`: a function in the data is called as a helper with no arguments. */
export const hbsValue = (value: Value, context: unknown, name: string, data: Frame): unknown =>
  typeof value == 'function' ? value.call(context, { name, hash: {}, data }) : value

/** The same with options that are made already. */
export const hbsInvoke = (value: Value, context: unknown, options: object): unknown =>
  typeof value == 'function' ? value.call(context, options) : value

/**
 * `{{a.b}}`, and the argument of a built-in block: a function is called with no arguments. It gets the context as `this`,
 * as in the original, unless it is a method that `owner` has from its class.
 */
export const hbsLambda = (value: Value, context: unknown, owner?: object, key?: string): unknown =>
  typeof value == 'function' ? value.call(!key || Object.hasOwn(owner!, key) ? (context ?? {}) : owner) : value
