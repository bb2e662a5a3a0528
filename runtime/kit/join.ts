import { isString } from './shared/is-string.ts'
import { text } from './shared/text.ts'
import { values } from './values.ts'

export const join = (input: unknown, separator: unknown = ', ') =>
  isString(input)
    ? `${input}`
    : values(input)
        .map((item) => (item === false ? '' : item))
        .join(text(separator))
