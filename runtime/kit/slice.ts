import { isString } from './shared/is-string.ts'
import { rearrange } from './shared/rearrange.ts'

export const slice = (input: unknown, start?: unknown, end: unknown = Infinity): unknown =>
  isString(input)
    ? input.slice(Number(start), Number(end))
    : rearrange(input, (list) => list.slice(Number(start), Number(end)))
