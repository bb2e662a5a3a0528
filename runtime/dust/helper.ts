import { raw } from '../raw.ts'
import { descend, find } from '../stack/find.ts'
import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Stack } from '../stack/stack.ts'
import type { Raw } from '../types.ts'
import type { Fields, Value } from '../value.ts'
import { mapValues } from './map-values.ts'

/** Renders a body: with the current context, or with the given value pushed on it. */
export type DustBody = (context?: unknown) => Raw | ''

/** The second argument of a Dust helper. */
export interface DustHelperOptions {
  context: unknown
  body: DustBody | undefined
  else: DustBody | undefined
  /** Every body by name; the main one is `block`. */
  bodies: Record<string, DustBody>
  /** Looks a dotted path up in the whole stack. */
  get(path: string): unknown
}

export const dustHelper = (
  helper: (params: Record<string, unknown>, options: DustHelperOptions) => Value,
  params: Fields,
  stack: Stack,
  renderers: Record<string, (stack: Stack) => string> = {},
): Value => {
  const settle = (value: Value): unknown => (isDeferredParam(value) ? raw(value.$raw(stack)) : value)
  const bodies = mapValues(
    renderers,
    (render) => (context?: Value) => raw(render(context === undefined ? stack : [context, stack])),
  )
  return Reflect.apply(helper, undefined, [
    mapValues(params, settle),
    {
      context: stack[0],
      body: bodies.block,
      else: bodies.else,
      bodies,
      get(path: string) {
        const keys = path.split('.')
        return settle(descend(find(stack, keys[0] ?? ''), keys))
      },
    },
  ])
}
