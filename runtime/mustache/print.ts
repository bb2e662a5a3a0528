import type { Stack } from '../stack/stack.ts'
import { swap } from '../swap.ts'
import type { Value } from '../value.ts'

/**
 * Markup has a `$raw` method. So has an imported template, a function that takes data, and so has a quoted parameter of
 * a Dust layout, an object that takes the stack.
 */
type Printed = { $raw?(given: Value | Stack, call: unknown): string; call?: unknown } | string | null | undefined

const special = /[&<>"'/=`]/

/** Prints `{{name}}`. A string is treated as in `escapeText`. */
export const mustacheEscape = (value: Printed | number, stack?: Stack, call?: unknown): string =>
  typeof value == 'string'
    ? value.length < 96 && !special.test(value)
      ? value
      : swap(
          swap(
            swap(
              swap(swap(swap(swap(swap(value, '&', '&amp;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;'), "'", '&#39;'),
              '/',
              '&#x2F;',
            ),
            '=',
            '&#x3D;',
          ),
          '`',
          '&#x60;',
        )
    : typeof value == 'number'
      ? '' + value
      : typeof value?.$raw == 'function'
        ? value.$raw(value.call ? stack![0] : stack, call)
        : mustacheEscape(`${value ?? ''}`)

/** Prints `{{{name}}}`. mustache.js adds the value to its output, so here `valueOf` comes before `toString`. */
export const mustacheRaw = (value: Printed, stack: Stack, call: unknown): string =>
  typeof value != 'string' && typeof value?.$raw == 'function'
    ? value.$raw(value.call ? stack[0] : stack, call)
    : '' + (value ?? '')
