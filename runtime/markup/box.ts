import type { Raw } from '../types.ts'

/**
 * A string that a template built, and that also knows its HTML. Code that treats it as a string gets the plain text,
 * which is then escaped as a whole, so losing track of markup never unescapes data and never escapes it twice.
 */
export class Box extends String {
  #html: string
  constructor(text: string, html: string) {
    super(text)
    this.#html = html
  }
  $raw(): string {
    return this.#html
  }
}

/** The empty string stays itself, so that it tests as false. */
export const box = (text: string, html = text): Raw | '' => text && new Box(text, html)

export const unbox = (value: unknown): unknown => (value instanceof Box ? `${value}` : value)

export const isRaw = (value: unknown): value is Raw => typeof Object(value).$raw == 'function'
