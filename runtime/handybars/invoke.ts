import { isThenable } from '../pending.ts'
import { raw } from '../raw.ts'
import { bound } from '../stack/functions.ts'
import type { Stack } from '../stack/stack.ts'
import { viewThrough } from '../stack/view.ts'
import type { Fields, Value } from '../value.ts'
import { barsPassBlock, type Body } from './block.ts'
import { dataFor } from './imported.ts'
import { barsThis } from './marks.ts'
import { helperOptions } from './options.ts'
import { unwrap } from './result.ts'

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
    // A template that an earlier release compiled finds its way back through `$stack`.
    return trust(target(dataFor(inner, viewThrough([Object({ $stack: () => inner }), inner], bound)), call))
  }
  const expose = (render?: Body): unknown =>
    render &&
    ((inner: Value = ctx) => {
      const html = render(inner === ctx ? stack : [inner, stack])
      return Object.assign(new String(html), { value: html, $raw: () => html })
    })
  const result = target(...args, {
    ...helperOptions(stack, args, hash),
    ctx,
    fn: expose(body),
    inverse: expose(otherwise),
  })
  // What the kit gives is the user's data, whatever its keys.
  return 'isKit' in target ? result : isThenable(result) ? result.then(unwrap) : unwrap(result)
}
