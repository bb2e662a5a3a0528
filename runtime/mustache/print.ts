import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

const special = /[&<>"'/`=]/g

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '/': '&#x2F;',
  '`': '&#x60;',
  '=': '&#x3D;',
}

/** Markup has a `$raw` method, and so has an imported template, which takes data there. */
type Printed = { $raw?(data: Value, call: unknown): string } | string | null | undefined

/** Prints `{{name}}`. The pattern's last test fails, which sets it back for the next value. */
export const mustacheEscape = (value: Printed, stack: Stack, call: unknown): string => {
  if (typeof value != 'string' && typeof value?.$raw == 'function') return value.$raw(stack[0], call)
  for (var text = `${value ?? ''}`, html = '', from = 0; special.test(text); from = special.lastIndex)
    html += text.slice(from, special.lastIndex - 1) + entities[text[special.lastIndex - 1]!]
  return from ? html + text.slice(from) : text
}

/** Prints `{{{name}}}`. mustache.js adds the value to its output, so here `valueOf` comes before `toString`. */
export const mustacheRaw = (value: Printed, stack: Stack, call: unknown): string =>
  typeof value != 'string' && typeof value?.$raw == 'function' ? value.$raw(stack[0], call) : '' + (value ?? '')
