import { searchPath } from '../stack/search.ts'
import type { Stack } from '../stack/stack.ts'
import type { Raw } from '../types.ts'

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

export const helperOptions = (
  stack: Stack,
  args: unknown[],
  hash: Record<string, unknown>,
): Omit<HandybarsHelperOptions, 'fn' | 'inverse'> => ({
  ctx: stack[0],
  hash,
  arguments: args,
  resolve: (path) => searchPath(stack, path.split('.')),
})
