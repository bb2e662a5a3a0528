import { isString } from './shared/is-string.ts'
import { items } from './shared/items.ts'
import { slice } from './slice.ts'

export const last = (input: unknown, count?: unknown): unknown =>
  count !== undefined
    ? slice(input, -Number(count || 1))
    : (isString(input) || Array.isArray(input) ? input : items(input))?.at(-1)
