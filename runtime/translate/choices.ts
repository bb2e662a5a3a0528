import { fillMessage, messageValue, type Values } from './values.ts'

/** Text to fill, or a function that gives the finished text. There is always an `other`. */
type Forms = Record<string, string | (() => string)>

const firstOf = (values: Values, forms: Forms, ...names: string[]): string => {
  const form = forms[names.find((name) => Object.hasOwn(forms, name)) ?? 'other'] ?? ''
  return typeof form == 'string' ? fillMessage(form, values) : form()
}

export const messageSelect = (values: Values, name: string, forms: Forms): string =>
  firstOf(values, forms, String(messageValue(values, name)))

const rules: Record<string, Intl.PluralRules> = {}

/** A form named `=2` is for that very number, and one named `none` for when no number is given. */
export const messagePlural = (
  values: Values,
  name: string,
  locale: string,
  forms: Forms,
  type?: Intl.PluralRuleType,
  offset = 0,
): string => {
  const value = messageValue(values, name)
  const count = Number(value)
  const category = (rules[locale + type] ??= new Intl.PluralRules(locale, { type })).select(count - offset)
  return firstOf(values, forms, value === undefined ? 'none' : `=${count}`, category)
}
