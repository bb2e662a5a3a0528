import { escape } from '../escape.ts'
import type { Escape, Value } from '../value.ts'
import { box, isRaw, unbox } from './box.ts'
import { joinItems, spelled } from './convert.ts'

type Method = (...args: unknown[]) => unknown

interface Joinable {
  map?(change: (item: Value) => string): Joinable
  join(separator: string): string
}

/** The HTML of `list.join(separator)`, where the separator is markup. Other things than arrays have a `join`. */
export const escapeJoined = (list: Joinable, separator: string, escapeItem: Escape = escape): string =>
  list.map ? list.map((item) => escapeItem(item)).join(separator) : escape(list.join(separator))

const methodOf = (owner: unknown, name: string): Method | undefined => Object(owner)[name]?.bind(owner)

/** Stands in for `list.join`, and keeps the markup of the items and the separator. */
export const joinerOf = (list: unknown, escapeItem?: Escape): Method | undefined =>
  Array.isArray(list)
    ? (separator = ',') => joinItems(list, spelled(separator), ',', escapeItem)
    : list === undefined || list === null
      ? undefined
      : (...args) => methodOf(list, 'join')?.(...args.map(unbox))

/** Stands in for a method, such as `trim`, that gives the same result before and after escaping. */
export const reshaperOf = (value: unknown, name: string): Method | undefined =>
  value instanceof String && isRaw(value)
    ? (...args) => box(Object(value)[name](...args), Object(value.$raw())[name](...args))
    : methodOf(value, name)
