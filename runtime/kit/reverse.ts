import { isString } from './shared/is-string.ts'
import { rearrange } from './shared/rearrange.ts'

export const reverse = (input: unknown): unknown =>
  isString(input)
    ? [...input].reverse().join('')
    : typeof input === 'number'
      ? 0 - input
      : rearrange(input, (list) => list.reverse())
