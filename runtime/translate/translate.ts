import { chooseLocale } from './locale.ts'
import { fillMessage, type Values } from './values.ts'

/** A message that chooses or formats is compiled to a function. */
type Message = string | ((values: Values, locale: string) => string)

/** One message in each locale that has it. The locales are in lower case. */
type Translations = Record<string, Message>

export const translate = (
  translations: Translations,
  key: string,
  values: Values,
  locale: string | undefined,
  fallback: string,
): string => {
  const message = translations[chooseLocale(translations, locale) ?? chooseLocale(translations, fallback) ?? ''] ?? key
  return typeof message == 'string' ? fillMessage(message, values) : message(values, locale ?? fallback)
}

/** The dotted keys that a key may stand for, the likeliest first: `shop:title` is `shop.title`, and so may `title` be. */
export const spellingsOf = (key: string, namespaces: string[]): string[] => [
  key,
  key.replace(':', '.'),
  ...namespaces.map((namespace) => `${namespace}.${key}`),
]

/** For a key that is computed while rendering. */
export const translateComputed = (
  [messages, namespaces]: [Record<string, Translations>, string[]],
  key: unknown,
  values: Values,
  locale: string | undefined,
  fallback: string,
): string => {
  const name = `${key ?? ''}`
  const found = spellingsOf(name, namespaces).find((spelling) => Object.hasOwn(messages, spelling))
  return translate((found !== undefined && messages[found]) || {}, name, values, locale, fallback)
}
