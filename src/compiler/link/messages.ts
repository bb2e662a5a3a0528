import type { Messages } from '../settings.ts'

export type Plural = Record<string, string>

/** One message by its locales, which are in lower case. */
export type Translations = Map<string, string | Plural>

type Locales = Record<string, Messages>

const pluralForms = new Set(['zero', 'one', 'two', 'few', 'many', 'other'])

const isPlural = (message: Messages): message is Plural =>
  'other' in message &&
  Object.entries(message).every(([form, text]) => pluralForms.has(form) && typeof text === 'string')

const normalize = (locale: string): string => locale.toLowerCase().replaceAll('_', '-')

const indexes = new WeakMap<Locales, Map<string, Translations>>()

/** Every message by its dotted key. */
export function indexMessages(locales: Locales): Map<string, Translations> {
  const known = indexes.get(locales)
  if (known) return known
  const index = new Map<string, Translations>()
  const add = (locale: string, prefix: string, messages: Messages): void => {
    for (const [name, message] of Object.entries(messages)) {
      const key = prefix + name
      if (typeof message === 'string' || isPlural(message))
        index.set(key, (index.get(key) ?? new Map()).set(locale, message))
      else add(locale, `${key}.`, message)
    }
  }
  for (const [locale, messages] of Object.entries(locales)) add(normalize(locale), '', messages)
  indexes.set(locales, index)
  return index
}

/** `fr-CA` lacks nothing that `fr` has: a regional file holds only what differs. */
export function localesLacking(locales: Locales, translations: Translations): string[] {
  const has = (locale: string): boolean =>
    translations.has(locale) || (locale.includes('-') && has(locale.replace(/-[^-]*$/, '')))
  return Object.keys(locales).filter((locale) => !has(normalize(locale)))
}
