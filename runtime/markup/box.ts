import type { Raw } from '../types.ts'

/**
 * A string that a template built, and that also knows its HTML. Code that treats it as a string gets the plain text,
 * which is then escaped as a whole, so losing track of markup never unescapes data and never escapes it twice.
 */
const defineBox = () =>
  class extends String {
    #html: string
    constructor(text: string, html: string) {
      super(text)
      this.#html = html
    }
    $raw(): string {
      return this.#html
    }
  }

/**
 * Defined on first use. In V8, a subclass of `String` that has no instances in use leaves `String.prototype` in a slow
 * form, in which `charCodeAt` and its like take three times as long throughout the program.
 */
let Box: ReturnType<typeof defineBox> | undefined

/** The empty string stays itself, so that it tests as false. */
export const box = (text: string, html = text): Raw | '' => text && new (Box ??= defineBox())(text, html)

export const isBox = (value: unknown): boolean => !!Box && value instanceof Box

export const unbox = (value: unknown): unknown => (isBox(value) ? `${value}` : value)

export const isRaw = (value: unknown): value is Raw => typeof Object(value).$raw == 'function'
