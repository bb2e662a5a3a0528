import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/**
 * Markup has a `$raw` method. So has an imported template, a function that takes data, and so has a quoted parameter of
 * a Dust layout, an object that takes the stack.
 */
type Printed = { $raw?(given: Value | Stack, call: unknown): string; call?: unknown } | string | null | undefined

/**
 * Prints `{{name}}`. A loop is fastest on a short text, and a regular expression on a long one, where it finds the place
 * to start. `>>> 0` turns its -1 into a place past the end.
 */
export const mustacheEscape = (value: Printed, stack: Stack, call: unknown): string => {
  if (typeof value != 'string' && typeof value?.$raw == 'function')
    return value.$raw(value.call ? stack[0] : stack, call)
  for (
    var text = `${value ?? ''}`,
      html = '',
      from = 0,
      at = text.length > 24 ? text.search(/[&<>"'/=`]/) >>> 0 : 0,
      entity: string | false;
    at < text.length;
    at++
  ) {
    if (
      text[at]! < 'a' &&
      text[at]! > '!' &&
      (entity =
        text[at] == '&'
          ? '&amp;'
          : text[at] == '<'
            ? '&lt;'
            : text[at] == '>'
              ? '&gt;'
              : text[at] == '"'
                ? '&quot;'
                : text[at] == "'"
                  ? '&#39;'
                  : text[at] == '/'
                    ? '&#x2F;'
                    : text[at] == '='
                      ? '&#x3D;'
                      : text[at] == '`' && '&#x60;')
    ) {
      html += text.slice(from, at) + entity
      from = at + 1
    }
  }
  return from ? html + text.slice(from) : text
}

/** Prints `{{{name}}}`. mustache.js adds the value to its output, so here `valueOf` comes before `toString`. */
export const mustacheRaw = (value: Printed, stack: Stack, call: unknown): string =>
  typeof value != 'string' && typeof value?.$raw == 'function'
    ? value.$raw(value.call ? stack[0] : stack, call)
    : '' + (value ?? '')
