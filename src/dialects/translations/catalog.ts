import { chooseLocale, normalizeLocale } from '../../../runtime/translate/locale.ts'
import { spellingsOf } from '../../../runtime/translate/translate.ts'
import type { Locales, Messages, WrittenMessage } from '../../compiler/settings.ts'

/** The texts that a count chooses from, named as `messagePlural` names them. */
export type Forms = Record<string, string>

export type Message = string | Forms

/** One message by its locales, which are in lower case. */
export type Translations = Map<string, Message>

export interface Catalog {
  /** As the user spelt them. */
  locales: string[]
  /** Every message by its dotted key, which starts with its namespace if it has one. */
  messages: Map<string, Translations>
  /** In the order in which a key without one is looked for. */
  namespaces: string[]
}

const pluralForms = ['zero', 'one', 'two', 'few', 'many', 'other']

/** Those of i18next and of next-i18next. */
export const defaultNamespaces = ['translation', 'common']

const isPlural = (group: Messages): group is Forms =>
  'other' in group &&
  Object.entries(group).every(([form, text]) => pluralForms.includes(form) && typeof text === 'string')

/** i18next writes plural forms side by side: `cup_one` and `cup_other`, or in older files `cup` and `cup_plural`. */
function* suffixedPlurals(group: Messages): Iterable<[string, Forms]> {
  const textAt = (name: string): string | undefined => {
    const found = Object.hasOwn(group, name) ? group[name] : undefined
    return typeof found === 'string' ? found : undefined
  }
  for (const name of Object.keys(group)) {
    const [, stem] = /^(.+)_(?:one|other|plural)$/s.exec(name) ?? []
    if (stem === undefined) continue
    const bare = textAt(stem)
    // `step` beside `step_one` and `step_two` has no plural.
    const other = textAt(`${stem}_other`) ?? textAt(`${stem}_plural`) ?? (bare?.includes('{{count') ? bare : undefined)
    if (other === undefined) continue
    const forms = {
      ...Object.fromEntries(
        pluralForms.map((form) => [form, textAt(`${stem}_${form}`) ?? (form === 'one' ? bare : undefined)]),
      ),
      '=0': stem.endsWith('_ordinal') ? undefined : textAt(`${stem}_zero`),
      none: bare,
      other,
    }
    yield [
      stem,
      Object.fromEntries(Object.entries(forms).flatMap(([form, text]) => (text === undefined ? [] : [[form, text]]))),
    ]
  }
}

/** The items of an array go by their indexes, and a `null` message is absent. */
const toGroup = (written: Exclude<WrittenMessage, string | null>): Messages =>
  Object.fromEntries(
    Object.entries(written).flatMap(([key, message]) =>
      message === null || message === undefined
        ? []
        : [[key, typeof message === 'string' ? message : toGroup(message)]],
    ),
  )

function createCatalog(locales: Locales): Catalog {
  const messages = new Map<string, Translations>()
  const namespaces = new Set<string>()
  const set = (locale: string, key: string, message: Message): void =>
    void messages.set(key, (messages.get(key) ?? new Map()).set(locale, message))
  function add(locale: string, prefix: string, group: Messages): void {
    for (const [name, message] of Object.entries(group)) {
      if (typeof message === 'string') set(locale, prefix + name, message)
      else if (isPlural(message) && !name.endsWith(':')) set(locale, prefix + name, message)
      else if (!prefix && isNamespace(name, group)) {
        const namespace = name.replace(/:$/, '')
        namespaces.add(namespace)
        add(locale, `${namespace}.`, message)
      } else add(locale, `${prefix}${name}.`, message)
    }
    for (const [stem, forms] of suffixedPlurals(group)) set(locale, prefix + stem, forms)
  }
  for (const [locale, group] of Object.entries(locales)) add(normalizeLocale(locale), '', toGroup(group))
  const defaults = defaultNamespaces.filter((name) => namespaces.has(name))
  return { locales: Object.keys(locales), messages, namespaces: [...new Set([...defaults, ...[...namespaces].sort()])] }
}

/** `en/shop.json` is read as the group `shop:`. i18next's `resources` wrap all messages in `translation`. */
const isNamespace = (name: string, siblings: Messages): boolean =>
  name.endsWith(':') || (name === 'translation' && Object.values(siblings).every((value) => typeof value !== 'string'))

const catalogs = new WeakMap<Locales, Catalog>()

export function catalogOf(locales: Locales): Catalog {
  const catalog = catalogs.get(locales) ?? createCatalog(locales)
  catalogs.set(locales, catalog)
  return catalog
}

/** The dotted keys that `key` may mean and that `exists` accepts. The first is the one that a render takes. */
export const meaningsOf = ({ namespaces }: Catalog, key: string, exists: (key: string) => boolean): string[] => [
  ...new Set(spellingsOf(key, namespaces).filter(exists)),
]

/** A regional file holds only what differs, so `fr-CA` lacks nothing that `fr` has, nor `zh-TW` what `zh-Hant` has. */
export function localesLacking({ locales }: Catalog, having: string[]): string[] {
  return locales.filter((locale) => {
    const tag = normalizeLocale(locale)
    const general = having.filter((other) => !new Intl.Locale(other).region || `${tag}-`.startsWith(`${other}-`))
    return !chooseLocale(Object.fromEntries(general.map((other) => [other, true])), tag)
  })
}
