import { comparable } from './shared/comparable.ts'
import { isPlain } from './shared/is-plain.ts'
import { isString } from './shared/is-string.ts'
import { property } from './shared/property.ts'
import { rearrange } from './shared/rearrange.ts'

const order = (a: unknown, b: unknown) => +(comparable(a) > comparable(b)) - +(comparable(a) < comparable(b))

/** `by` is a key, an array of keys, `{ key: 1 | -1 }` or a comparing function. */
export const sort = (input: unknown, by?: unknown) => {
  const rules = isPlain(by) ? Object.entries(by) : [by ?? []].flat().map((key) => [key, 1])
  const keyed = (item: unknown) =>
    isPlain(item) || (rules.length > 0 && item instanceof Object && !(item instanceof Date) && !isString(item))
  const compare = (a: unknown, b: unknown): number =>
    typeof by === 'function'
      ? by(a, b)
      : keyed(a) && keyed(b)
        ? rules.reduce(
            (result: number, [key, direction]) =>
              result || order(property(a, key), property(b, key)) * (Number(direction) < 0 ? -1 : 1),
            0,
          )
        : +keyed(a) - +keyed(b) || order(a, b)
  // Lists are ordered by value, Maps and objects by key.
  const side = Array.isArray(input) ? 1 : 0
  // As in Array.prototype.sort, undefined goes last without being compared.
  return rearrange(input, (list) =>
    list.sort(({ [side]: a }, { [side]: b }) =>
      a === undefined || b === undefined ? +(a === undefined) - +(b === undefined) : compare(a, b),
    ),
  )
}
