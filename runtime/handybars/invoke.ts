import { raw } from '../raw.ts'
import { findPath } from '../stack/find.ts'
import { member } from '../stack/member.ts'
import type { Stack } from '../stack/stack.ts'
import { view } from '../stack/view.ts'
import type { Raw } from '../types.ts'
import type { Fields, Value } from '../value.ts'
import { barsPassBlock, type Body } from './block.ts'
import { barsThis } from './marks.ts'

/** Renders a body, with the given context or the current one. `value` holds the same HTML as a plain string. */
export type HandybarsBody = (ctx?: unknown) => Raw & { value: string }

/** The last argument of a handybars helper. */
export interface HandybarsHelperOptions {
  ctx: unknown
  hash: Record<string, unknown>
  arguments: unknown[]
  fn: HandybarsBody | undefined
  inverse: HandybarsBody | undefined
  /** Looks a dotted path up in every context. */
  resolve(path: string): unknown
}

/**
 * Calls a function or an imported template, or tests any other value. `unknown` is the message to throw if there is no
 * target, and `trust` turns what a template returns into markup.
 */
export const barsInvoke = (
  target: Value,
  unknown: string,
  args: Value[],
  hash: Fields,
  stack: Stack,
  call: unknown,
  trust: (html: Value) => unknown,
  body?: Body,
  otherwise?: Body,
): unknown => {
  if (typeof target != 'function') {
    if (target === undefined && unknown) throw new Error(unknown)
    return body ? raw((target ? body : otherwise)?.(stack)) : target
  }
  const ctx = barsThis(stack[0])
  if (target.$raw) {
    const frame = Object({ ...hash, '@hash': raw, '@partial-block': body && barsPassBlock(body, stack) })
    const inner: Stack = [args.length ? args[0] : ctx, [frame, stack]]
    return trust(target(view([Object({ $stack: () => inner }), inner]), call))
  }
  const expose = (render?: Body): unknown =>
    render &&
    ((inner: Value = ctx) => {
      const html = render(inner === ctx ? stack : [inner, stack])
      return Object.assign(new String(html), { value: html, $raw: () => html })
    })
  const resolve = (path: string): unknown => {
    const keys = path.split('.')
    return keys.reduce(member, findPath(stack, ...keys))
  }
  return target(...args, { ctx, hash, arguments: args, fn: expose(body), inverse: expose(otherwise), resolve })
}
