import type { Stack } from '../stack/stack.ts'
import { swap } from '../swap.ts'
import type { Value } from '../value.ts'

/**
 * Markup has a `$raw` method. So has an imported template, a function that takes data, and so has a quoted parameter of
 * a Dust layout, an object that takes the stack.
 */
type Printed = { $raw?(given: Value | Stack, call: unknown): string; call?: unknown } | string | null | undefined

const special = /[&<>"'/=`]/

/** As `escapeText`, with the original's marks. With more passes, the test pays up to a greater length. */
// prettier-ignore
const mustacheText = (text: string): string =>
  text.length < 160 && !special.test(text)
    ? text
    : swap(swap(swap(swap(swap(swap(swap(swap(text, '&', '&amp;'),
        '`', '&#x60;'), '=', '&#x3D;'), '/', '&#x2F;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;'), "'", '&#39;')

/** Prints `{{name}}`. */
export const mustacheEscape = (value: Printed | number, stack: Stack, call: unknown): string =>
  typeof value == 'string'
    ? mustacheText(value)
    : typeof value == 'number'
      ? '' + value
      : typeof value?.$raw == 'function'
        ? value.$raw(value.call ? stack[0] : stack, call)
        : mustacheText(`${value ?? ''}`)

/** Prints `{{{name}}}`. mustache.js adds the value to its output, so here `valueOf` comes before `toString`. */
export const mustacheRaw = (value: Printed, stack: Stack, call: unknown): string =>
  typeof value != 'string' && typeof value?.$raw == 'function'
    ? value.$raw(value.call ? stack[0] : stack, call)
    : '' + (value ?? '')
