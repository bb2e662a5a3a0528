// What helpers take from `Handlebars`, under the same names.

import { hbsEscape, hbsRaw } from './escape.ts'
import { createFrame } from './frames.ts'
import { hbsFilled } from './tests.ts'

/** Marks HTML as trusted, in every dialect. */
export class SafeString {
  string: unknown

  constructor(html: unknown) {
    this.string = html
  }

  toString(): string {
    return '' + this.string
  }

  toHTML(): string {
    return '' + this.string
  }

  $raw(): string {
    return this.toHTML()
  }
}

export class Exception extends Error {}

/** Escapes a value as `{{value}}` does. */
export const escapeExpression = (value: unknown): string =>
  hbsEscape(typeof value == 'object' || typeof value == 'function' ? value : hbsRaw(value))

export const Utils = {
  createFrame,
  escapeExpression,
  extend: (target: object, ...sources: unknown[]): object => Object.assign(target, ...sources),
  indexOf: (array: ArrayLike<unknown>, value: unknown): number => Array.prototype.indexOf.call(array, value),
  isArray: (value: unknown): value is unknown[] => Array.isArray(value),
  isEmpty: (value: unknown): boolean => !hbsFilled(value),
  isFunction: (value: unknown): boolean => typeof value == 'function',
  toString(this: unknown): string {
    return Object.prototype.toString.call(this)
  },
}
