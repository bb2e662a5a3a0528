import { raw } from '../raw.ts'
import { descend, findPath } from '../stack/find.ts'
import type { Stack } from '../stack/stack.ts'
import { view } from '../stack/view.ts'
import type { Raw } from '../types.ts'
import type { Fields, Value } from '../value.ts'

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

type Body = (stack: Stack) => string

/** `trust` turns what an imported template returns into markup. */
export const barsInvoke = (
  target: Value,
  name: string,
  args: Value[],
  hash: Fields,
  stack: Stack,
  call: unknown,
  trust: (html: Value) => unknown,
  body?: Body,
  otherwise?: Body,
): unknown => {
  const [ctx] = stack
  if (typeof target != 'function') {
    if (target === undefined && args.length) throw new Error(`Unknown helper "${name}"`)
    const chosen = target ? body : otherwise
    return chosen ? raw(chosen(stack)) : target
  }
  if (target.$raw) return trust(target(view([args.length ? args[0] : ctx, [hash, stack]]), call))
  const expose = (render?: Body): unknown =>
    render &&
    ((inner: Value = ctx) => {
      const html = render(inner === ctx ? stack : [inner, stack])
      return Object.assign(new String(html), { value: html, $raw: () => html })
    })
  const resolve = (path: string): unknown => descend(findPath(stack, ...path.split('.')), path.split('.'))
  return target(...args, { ctx, hash, arguments: args, fn: expose(body), inverse: expose(otherwise), resolve })
}
