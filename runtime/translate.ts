export type Plural = Partial<Record<Intl.LDMLPluralRule, string>>

/** One message in each locale that has it. The locales are in lower case. */
export type Translations<Message = string | Plural> = Record<string, Message>

type Values = Record<string, unknown> | undefined

/** `fr-CA`, then `fr`, then the same for the default. */
const chooseLocale = (message: Translations, ...wanted: (string | undefined)[]): string | undefined => {
  for (let locale of wanted) {
    for (locale = locale?.toLowerCase().replaceAll('_', '-'); locale; locale = locale.replace(/-?[^-]*$/, '')) {
      if (Object.hasOwn(message, locale)) return locale
    }
  }
  return undefined
}

/** One pass, so that a value holding `{name}` is not filled again. */
const fill = (text: string, values: Values): string =>
  text.replace(/\{([^{}\s]+)\}/g, (mark, name: string) =>
    values && name in values && !(name in {}) ? `${values[name] ?? ''}` : mark,
  )

export const translate = (
  message: Translations<string>,
  key: string,
  values: Values,
  locale: string | undefined,
  fallback: string,
): string => fill(message[chooseLocale(message, locale, fallback) ?? ''] ?? key, values)

const rules: Record<string, Intl.PluralRules> = {}

export const translatePlural = (
  message: Translations,
  key: string,
  values: Values,
  locale: string | undefined,
  fallback: string,
): string => {
  const chosen = chooseLocale(message, locale, fallback) ?? ''
  const forms = message[chosen] ?? key
  if (typeof forms == 'string') return fill(forms, values)
  const form = (rules[chosen] ??= new Intl.PluralRules(chosen)).select(Number(values?.count))
  return fill(forms[form] ?? forms.other ?? key, values)
}

/** For a key that is computed while rendering. */
export const translateAny = (
  messages: Record<string, Translations>,
  key: string,
  values: Values,
  locale: string | undefined,
  fallback: string,
): string =>
  translatePlural((Object.hasOwn(messages, key) && messages[key]) || {}, `${key ?? ''}`, values, locale, fallback)
