import { escape } from '../escape.ts'
import type { Escape, Value } from '../value.ts'
import { box, isRaw } from './box.ts'
import { joinItems, spelled } from './convert.ts'

type Method = (...args: unknown[]) => unknown

type Joinable = Iterable<Value> & { join(separator?: string): string }

/** Other things than arrays have a `join`. One counts as a list only if joining its items gives the same text. */
const withItems = <Result>(
  list: Joinable,
  separator: string | undefined,
  ofItems: (items: Value[]) => Result,
  ofText: (text: string) => Result,
): Result => {
  if (Array.isArray(list)) return ofItems(list)
  const [text, items] = [list.join(separator), Array.from(list)]
  return items.join(separator) === text ? ofItems(items) : ofText(text)
}

/** The HTML of `list.join(separator)`, where the separator is markup. */
export const escapeJoined = (list: Joinable, separator?: string, escapeItem: Escape = escape): string =>
  withItems(list, separator, (items) => items.map((item) => escapeItem(item)).join(separator), escapeItem)

/** Stands in for `list.join`, and keeps the markup of the items and the separator. */
export const joinerOf = (
  list: Joinable | undefined,
  escapeItem?: Escape,
): ((separator?: string) => unknown) | undefined =>
  list &&
  ((separator) =>
    withItems(
      list,
      separator && `${separator}`,
      (items) => joinItems(items, separator === undefined ? ',' : spelled(separator), ',', escapeItem),
      (text): unknown => text,
    ))

/** Stands in for a method, such as `trim`, that gives the same result before and after escaping. */
export const reshaperOf = (value: unknown, name: string): Method | undefined =>
  value instanceof String && isRaw(value)
    ? (...args) => box(Object(value)[name](...args), Object(value.$raw())[name](...args))
    : Object(value)[name]?.bind(value)
