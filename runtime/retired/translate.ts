import { messagePlural } from '../translate/choices.ts'
import { chooseLocale } from '../translate/locale.ts'
import { fillMessage, type Values } from '../translate/values.ts'

/** Text, or an object of plural forms, in each locale. */
type Translations = Record<string, string | Record<string, string>>

export const translatePlural = (
  message: Translations,
  key: string,
  values: Values,
  locale: string | undefined,
  fallback: string,
): string => {
  const chosen = chooseLocale(message, locale) ?? chooseLocale(message, fallback) ?? ''
  const forms = message[chosen] ?? key
  return typeof forms == 'string' ? fillMessage(forms, values) : messagePlural(values, 'count', chosen, forms)
}

export const translateAny = (
  messages: Record<string, Translations>,
  key: string,
  values: Values,
  locale: string | undefined,
  fallback: string,
): string =>
  translatePlural((Object.hasOwn(messages, key) && messages[key]) || {}, `${key ?? ''}`, values, locale, fallback)
