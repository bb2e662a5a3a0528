import type { Escape, Value } from '../value.ts'

/**
 * Takes a value through the steps for its place. `raw()` stays raw. An imported template, and a quoted parameter of
 * Dust, which takes the stack, make HTML with data in it that is fit only for the text of a page.
 */
export const fit = (value: Value, ...steps: ((value: Value) => Value)[]): Value => {
  if (typeof value == 'string' || typeof value?.$raw != 'function')
    for (let at = 0; at < steps.length;) value = steps[at++]!(value)
  else if (typeof value == 'function' || value.$raw.length)
    throw Error('A template was printed in a URL, a script, a style or a tag.')
  return value
}

/** For a part of a boxed string, whose text has the value as it is and whose HTML has it fitted. */
export const boxWith = (value: Value, toHtml: Escape): unknown => {
  const html = toHtml(value)
  return Object.assign(new String(value), { $raw: () => html })
}

/** The text of markup that must be escaped after all, such as JSON for a script that stands in an attribute. */
export const unmarked = (value: Value): Value => (value instanceof String ? `${value}` : value)

/** For a helper that was handed a body, and may well have nothing to print. */
export const unlessEmpty = (value: Value): Value => (value == null || value === '' ? { $raw: () => '' } : value)

/** An array as those dialects print it that put nothing between its items. */
export const flatText = (value: Value): Value => (Array.isArray(value) ? value.flat(Infinity).join('') : value)
