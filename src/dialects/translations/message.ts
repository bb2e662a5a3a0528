import { chooseLocale } from '../../../runtime/translate/locale.ts'
import { object, property, quote } from '../../compiler/emit/code.ts'
import { meaningsOf, type Catalog, type Message } from './catalog.ts'
import { reportForeignMarks } from './foreign.ts'
import { writeI18next } from './i18next.ts'
import { isIcu, writeIcu } from './icu.ts'
import { asExpression, call, formsOf, type Writer, type Written } from './writer.ts'

/** One call of `t`. */
export interface Use {
  catalog: Catalog
  defaultLocale: string
  /** The call passes i18next's `context`, which picks `key_male` for `'male'`. */
  hasContext: boolean
  /** The call passes i18next's `ordinal`, which picks among `key_ordinal_one` and the like. */
  hasOrdinal: boolean
  runtime: Writer['runtime']
  warn(problem: string, fix: string): void
}

/** Messages that name each other twice over would double the code at each step. */
const mostNested = 100

function writeText(writer: Writer, text: string): Written {
  reportForeignMarks(writer, text)
  return isIcu(text) ? writeIcu(writer, text) : writeI18next(writer, text)
}

function writeMessage(writer: Writer, message: Message, isOrdinal = false): Written {
  if (typeof message === 'string') return writeText(writer, message)
  const forms = formsOf(Object.entries(message).map(([name, text]) => [name, writeText(writer, text)]))
  const type = isOrdinal ? [quote('ordinal')] : []
  return { code: call(writer, 'messagePlural', 'values', quote('count'), quote(writer.locale), forms, ...type) }
}

/** `within` has the keys of the messages being written, the innermost last. */
function createWriter(use: Use, locale: string, within: string[], budget = { left: mostNested }): Writer {
  const { catalog } = use
  const key = within.at(-1) ?? ''
  return {
    locale,
    runtime: use.runtime,
    warn: (what, fix) => use.warn(`The message "${key}" of ${locale} holds ${what}.`, fix),
    nested(name) {
      // A key without a namespace is looked for in that of its message first.
      const own = catalog.namespaces.filter((namespace) => key.startsWith(`${namespace}.`))
      const namespaces = [...own, ...catalog.namespaces]
      const [found] = meaningsOf({ ...catalog, namespaces }, name, (spelling) => catalog.messages.has(spelling))
      if (found === undefined || within.includes(found) || budget.left-- <= 0) return undefined
      const offered = Object.fromEntries(catalog.messages.get(found) ?? [])
      const chosen = chooseLocale(offered, locale) ?? chooseLocale(offered, use.defaultLocale) ?? ''
      const [writer, message] = [createWriter(use, chosen, [...within, found], budget), offered[chosen]]
      return message === undefined ? undefined : asExpression(writer, writeMessage(writer, message))
    },
  }
}

/** The messages that the values of a call choose from, by what follows `key_` in their keys. */
function variantsOf({ catalog, hasContext, hasOrdinal }: Use, key: string): string[] {
  if (!hasContext) return hasOrdinal && catalog.messages.has(`${key}_ordinal`) ? ['ordinal'] : []
  return [...catalog.messages.keys()].flatMap((other) => {
    const variant = other.startsWith(`${key}_`) ? other.slice(key.length + 1) : ''
    return variant && !/(?:^|_)(?:zero|one|two|few|many|other|plural)$/.test(variant) ? [variant] : []
  })
}

export const localesOf = (use: Use, key: string): string[] => {
  const keys = [key, ...variantsOf(use, key).map((variant) => `${key}_${variant}`)]
  return [...new Set(keys.flatMap((name) => [...(use.catalog.messages.get(name)?.keys() ?? [])]))]
}

function writeInLocale(use: Use, key: string, variants: string[], locale: string): Written {
  function write(name: string): Written | undefined {
    const message = use.catalog.messages.get(name)?.get(locale)
    if (message === undefined) return undefined
    return writeMessage(createWriter(use, locale, [name]), message, name.endsWith('_ordinal'))
  }
  const writer = createWriter(use, locale, [key])
  const select = (name: string, forms: [string, Written][], other: Written): Written =>
    forms.length
      ? { code: call(writer, 'messageSelect', 'values', quote(name), formsOf([...forms, ['other', other]])) }
      : other
  const forms = variants.flatMap((variant): [string, Written][] => {
    const written = write(`${key}_${variant}`)
    return written ? [[variant, written]] : []
  })
  const ordinal = forms.flatMap(([name, form]): [string, Written][] => (name === 'ordinal' ? [['true', form]] : []))
  const contexts = forms.filter(([name]) => name !== 'ordinal')
  return select('context', contexts, select('ordinal', ordinal, write(key) ?? { text: key }))
}

/** Code for the object that holds one message in every locale. */
export function writeTranslations(use: Use, key: string): string {
  const variants = variantsOf(use, key)
  return object(
    localesOf(use, key).map((locale) => {
      const written = writeInLocale(use, key, variants, locale)
      return property(locale, 'code' in written ? `(values, locale) => ${written.code}` : quote(written.text))
    }),
  )
}
