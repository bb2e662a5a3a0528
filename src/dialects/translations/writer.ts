import { object, property, quote } from '../../compiler/emit/code.ts'
import type { RuntimeName } from '../../compiler/ir/expressions.ts'

/**
 * What is at hand while one message is turned into code. That code is an expression inside
 * `(values, locale) => ...`, where `locale` is the one that the render asks for.
 */
export interface Writer {
  /** The locale that the message is written in. */
  locale: string
  runtime(name: RuntimeName): string
  /** Reports what the message holds that will not print as its author meant. */
  warn(what: string, fix: string): void
  /** The code of another message in this locale, if there is one. */
  nested(key: string): string | undefined
}

/** A message in code: text for `fillMessage`, or an expression that gives the finished text. */
export type Written = { text: string } | { code: string }

export const call = (writer: Writer, name: RuntimeName, ...args: string[]): string =>
  `${writer.runtime(name)}(${args.join(', ')})`

export function asExpression(writer: Writer, written: Written): string {
  if ('code' in written) return written.code
  const text = quote(written.text)
  return written.text.includes('{') ? call(writer, 'fillMessage', text, 'values') : text
}

export const concatenate = (codes: string[]): string => codes.filter((code) => code !== '""').join(' + ') || '""'

/** The forms that `messageSelect` and `messagePlural` choose from. */
export const formsOf = (forms: [string, Written][]): string =>
  object(forms.map(([name, form]) => property(name, 'code' in form ? `() => ${form.code}` : quote(form.text))))

const formatters = {
  number: ['messageNumber', (locale: string, options: object) => new Intl.NumberFormat(locale, options)],
  date: ['messageDate', (locale: string, options: object) => new Intl.DateTimeFormat(locale, options)],
  list: ['messageList', (locale: string, options: object) => new Intl.ListFormat(locale, options)],
} as const

export interface Format {
  kind: keyof typeof formatters
  /** The name of the value. */
  name: string
  /** What prints if there is no such value. */
  mark: string
  options: object
  scale?: number
  offset?: number
}

/** Options that `Intl` refuses are reported now and left out, or each render would throw. */
export function formatted(writer: Writer, { kind, name, mark, options, scale = 1, offset = 0 }: Format): string {
  const [formatter, create] = formatters[kind]
  let accepted = options
  try {
    create(writer.locale, options)
  } catch (error) {
    writer.warn(`a format that Intl refuses (${error instanceof Error ? error.message : error})`, 'Correct the format.')
    accepted = {}
  }
  const value = call(writer, 'messageValue', 'values', quote(name), quote(mark))
  const fields = object(Object.entries(accepted).map(([key, given]) => property(key, JSON.stringify(given))))
  const rest = scale === 1 && !offset ? (fields === '{}' ? [] : [fields]) : [fields, `${scale}`, `${offset}`]
  return call(writer, formatter, value, 'locale', quote(writer.locale), ...rest)
}
