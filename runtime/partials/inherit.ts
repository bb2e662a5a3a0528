import type { Stack } from '../stack/stack.ts'

type Block = (stack: Stack, call: unknown, parent: () => string) => string

type Blocks = Record<string, Block>

/** Adds a template's blocks below those of the templates derived from it, which reach them as their parents. */
export const inherit = (call: Blocks | undefined, blocks: Blocks): Blocks => {
  const merged = Object.assign({}, call)
  for (const [name, own] of Object.entries(blocks)) {
    const derived = merged[name]
    merged[name] = derived ? (stack, call, parent) => derived(stack, call, () => own(stack, call, parent)) : own
  }
  return merged
}

export const fill = (block: Block | undefined, stack: Stack, call: unknown, fallback: () => string): string =>
  block ? block(stack, call, fallback) : fallback()
