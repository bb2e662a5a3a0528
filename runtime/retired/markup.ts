import type { Raw } from '../types.ts'
import type { Value } from '../value.ts'

/**
 * A string that also knows its HTML. Code that treats it as a string gets the plain text, which is then escaped as a
 * whole, so losing track of markup never unescapes data and never escapes it twice.
 */
export const markup = (text: string, html: string): Raw | '' =>
  html && Object.assign(new String(text), { $raw: () => html })

export const isMarkup = (value: unknown): value is Raw => value instanceof String && '$raw' in value

/** Whether the value is markup, or an array with some in it. */
export const holdsMarkup = (value: unknown): boolean =>
  isMarkup(value) || (Array.isArray(value) && value.some(holdsMarkup))

/** For code that expects strings. With `items`, an array that holds markup is copied. */
export const plain = (value: unknown, items?: boolean): unknown =>
  isMarkup(value)
    ? `${value}`
    : items && Array.isArray(value) && holdsMarkup(value)
      ? value.map((item) => plain(item, items))
      : value

/** Calls a string method that gives the same result before and after escaping. */
export const reshape = (value: Value, method: string, ...args: unknown[]): unknown =>
  isMarkup(value)
    ? markup(Object(value)[method](...args), Object(value.$raw())[method](...args))
    : value === undefined || value === null
      ? undefined
      : Object(value)[method](...args)
