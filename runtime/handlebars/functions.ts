import type { Value } from '../value.ts'
import type { Frame } from './frames.ts'

/** `{{name}}`: a function in the data is called as a helper with no arguments. An imported template gets the context. */
export const hbsValue = (value: Value, context: unknown, name: string, data: Frame): unknown =>
  typeof value == 'function' ? hbsInvoke(value, context, { name, hash: {}, data }) : value

/** The same with options that are made already. */
export const hbsInvoke = (value: Value, context: unknown, options?: object): unknown => {
  if (typeof value != 'function') return value
  if (!value.$raw) return value.call(context, options)
  const toString = (): unknown => value(context)
  return { $raw: toString, toString }
}

/** `{{a.b}}`, and the argument of a built-in block: a function is called with nothing but `this`. */
export const hbsLambda = (value: Value, context: unknown): unknown =>
  typeof value == 'function' ? (value.$raw ? hbsInvoke(value, context) : value.call(context ?? {})) : value
