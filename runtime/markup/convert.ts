import { escape } from '../escape.ts'
import { isSource, isThenable } from '../pending.ts'
import type { Escape, Printable, Value } from '../value.ts'
import { box, isRaw, unbox } from './box.ts'

/** A side of `+` that is about to be escaped. `+` tries `valueOf` first, which `escape` does not. */
export const operand = (value: Value): Value => (value && typeof value.$raw != 'function' ? '' + value : value)

/** `null` and `undefined` as the words that `+` and template literals make of them. */
export const spelled = (value: Printable): Printable => value ?? `${value}`

/** What the latest `toString` of a template's own object returned. */
let remembered: Printable

/** A `toString` method must return a plain string, so its markup is put aside for `recall`. */
export const remember = (value: Printable): unknown => unbox((remembered = value))

/** The result of `convert`, with its markup if it is the text that `remember` has just returned. */
export const recall = (convert: () => Printable): Printable => {
  remembered = undefined
  const text = convert()
  return unbox(remembered) === text ? remembered : text
}

interface Convertible {
  [Symbol.toPrimitive]?(hint: string): Printable
  valueOf(): Printable
}

const isObject = (value: Printable): value is Printable & Convertible => Object(value) === value

/** What `+` makes of an object. */
const toPrimitive = (object: Convertible): Printable => {
  const value = object[Symbol.toPrimitive] ? object[Symbol.toPrimitive]?.('default') : object.valueOf()
  return isObject(value) ? object.toString() : value
}

/** Converts an array or an object at once, and keeps the markup in its text. */
export const expand = (value: Printable, separator = ',', escapeItem?: Escape, isOperand?: boolean): Printable =>
  Array.isArray(value)
    ? joinItems(value, separator, separator && ',', escapeItem)
    : !isObject(value) || isRaw(value) || (escapeItem && (isThenable(value) || isSource(value)))
      ? value
      : recall(() => (isOperand ? toPrimitive(value) : `${value}`))

export const joinItems = (items: Printable[], separator: Printable, inner: string, escapeItem?: Escape): Printable =>
  concat(
    Array.from(items, (item, index) => [index ? separator : '', expand(item, inner, escapeItem) ?? '']).flat(),
    escapeItem,
  )

/** The parts as one boxed string. In its HTML, `null` and `undefined` are nothing. */
export const concat = (parts: Printable[], escapeItem: Escape = escape): Printable => {
  let text = ''
  let html = ''
  for (const part of parts) {
    text += `${part}`
    html += escapeItem(part)
  }
  return box(text, html)
}

/** `left + right`, where it may add numbers or join markup. */
export const sum = (left: Printable, right: Printable, escapeItem?: Escape): Printable => {
  const sides = [left, right].map((side) => expand(side, ',', undefined, true))
  // @ts-expect-error: JavaScript adds any two values, and TypeScript only those that it knows for numbers or strings.
  return sides.some(isRaw) ? concat(sides.map(spelled), escapeItem) : sides[0] + sides[1]
}
