import { escape } from '../escape.ts'
import { isSource, isThenable } from '../pending.ts'
import type { Escape, Value } from '../value.ts'
import { box, isRaw, unbox } from './box.ts'

/** A side of `+` that is about to be escaped. `+` tries `valueOf` first, which `escape` does not. */
export const operand = (value: Value): Value => (value && typeof value.$raw != 'function' ? '' + value : value)

export const spelled = (value: unknown): unknown => value ?? `${value}`

/** What the latest `toString` of a template's own object returned. */
let remembered: unknown

/** A `toString` method must return a plain string, so its markup is put aside for `recall`. */
export const remember = (value: unknown): unknown => unbox((remembered = value))

export const recall = (convert: () => unknown): unknown => {
  remembered = undefined
  const text = convert()
  return unbox(remembered) === text ? remembered : text
}

/** What `+` makes of an object. */
const toPrimitive = (object: { [Symbol.toPrimitive]?(hint: string): unknown }): unknown => {
  const value = object[Symbol.toPrimitive] ? object[Symbol.toPrimitive]?.('default') : object.valueOf()
  return Object(value) === value ? object.toString() : value
}

/** Converts an array or an object at once, and keeps the markup in its text. */
export const expand = (value: unknown, separator = ',', escapeItem?: Escape, isOperand?: boolean): unknown =>
  Array.isArray(value)
    ? joinItems(value, separator, separator && ',', escapeItem)
    : Object(value) !== value || isRaw(value) || (escapeItem && (isThenable(value) || isSource(value)))
      ? value
      : recall(() => (isOperand ? toPrimitive(Object(value)) : `${value}`))

export const joinItems = (items: unknown[], separator: unknown, inner: string, escapeItem?: Escape): unknown =>
  concat(
    Array.from(items, (item, index) => [index ? separator : '', expand(item, inner, escapeItem) ?? '']).flat(),
    escapeItem,
  )

/** The parts as one boxed string. In its HTML, `null` and `undefined` are nothing. */
export const concat = (parts: unknown[], escapeItem: Escape = escape): unknown => {
  let text = ''
  let html = ''
  for (const part of Object(parts)) {
    text += `${part}`
    html += escapeItem(part)
  }
  return box(text, html)
}

/** `left + right`, where it may add numbers or join markup. */
export const sum = (left: unknown, right: unknown, escapeItem?: Escape): unknown => {
  const sides = [left, right].map((side) => expand(side, ',', undefined, true))
  return sides.some(isRaw) ? concat(sides.map(spelled), escapeItem) : Object(sides)[0] + Object(sides)[1]
}
