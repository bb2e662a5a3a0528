import { chooseLocale, normalizeLocale } from '../../../runtime/translate/locale.ts'
import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { Library, Unit } from '../../compiler/dialect.ts'
import { object, property, quote } from '../../compiler/emit/code.ts'
import { catalogOf, defaultNamespaces, localesLacking, meaningsOf, type Catalog } from './catalog.ts'
import { localesOf, writeTranslations, type Use } from './message.ts'

/** i18next takes these among the values. Here they would be passed over, and another message would print. */
const unreadOptions = { ns: 'Write it in the key: "shop:title".', lng: 'Give the locale to the render.' }

/** Each key in every way that a template may write it: `shop.title`, `title` and `shop:title`. */
const writableKeys = ({ messages, namespaces }: Catalog): string[] =>
  [...messages.keys()].flatMap((key) => {
    const namespace = namespaces.find((name) => key.startsWith(`${name}.`))
    if (namespace === undefined) return [key]
    const rest = key.slice(namespace.length + 1)
    return [key, rest, `${namespace}:${rest}`]
  })

/** The dotted key that a fixed key means, after warning of all that is in doubt about it. */
function resolveKey(use: Use, { report }: Unit, offset: number, key: string): string {
  const { catalog } = use
  const [found = key, ...others] = meaningsOf(catalog, key, (spelling) => localesOf(use, spelling).length > 0)
  const namespace = catalog.namespaces.find((name) => found === `${name}.${key}`)
  if (others.length && namespace && !defaultNamespaces.includes(namespace))
    use.warn(`The key "${key}" may mean ${[found, ...others].join(' or ')}.`, `Name the file: "${namespace}:${key}".`)

  const having = localesOf(use, found)
  const lacking = localesLacking(catalog, having)
  if (lacking.length) {
    const meant = having.length ? undefined : nearest(key, writableKeys(catalog))
    report.warn(offset, 'missing-translation', key, lacking, meant)
  }
  return found
}

/** A module holds the messages that it names, in every locale; all of them if it computes a key. */
export const linkMessages: Library['messages'] = (unit, { start, key, names }, module) => {
  const { locales = {}, defaultLocale } = unit.settings
  const catalog = catalogOf(locales)
  const use: Use = {
    catalog,
    defaultLocale,
    hasContext: names.includes('context'),
    hasOrdinal: names.includes('ordinal'),
    runtime: (name) => module.runtime(name),
    warn: (problem, fix) => unit.report.warn(start, 'unclear-message', problem, fix),
  }
  const offered = Object.fromEntries(catalog.locales.map((locale) => [normalizeLocale(locale), true]))
  if (catalog.locales.length && !chooseLocale(offered, defaultLocale))
    unit.report.warn(start, 'missing-default-locale', defaultLocale, catalog.locales)

  const declare = (id: string, code: () => string): string =>
    module.constant(`${id} ${use.hasContext} ${use.hasOrdinal}`, 'messages', (name) => `const ${name} = ${code()};`)
  const found = key === undefined ? undefined : resolveKey(use, unit, start, key)
  for (const [name, fix] of Object.entries(unreadOptions)) {
    const texts = JSON.stringify([...(catalog.messages.get(found ?? '')?.values() ?? [])])
    if (names.includes(name) && !texts.includes(`{${name}`))
      use.warn(`The option "${name}" of i18next is not read.`, fix)
  }
  if (found !== undefined)
    return { translate: 'translate', table: declare(`message ${found}`, () => writeTranslations(use, found)) }

  const table = declare('messages', () => {
    // `place` is a key too where there is only `place_ordinal`.
    const stems = [...catalog.messages.keys()].map((name) => (use.hasOrdinal ? name.replace(/_ordinal$/, '') : name))
    const all = [...new Set(stems)].map((name) => property(name, writeTranslations(use, name)))
    return `[${object(all)}, [${catalog.namespaces.map(quote).join(', ')}]]`
  })
  return { translate: 'translateComputed', table }
}
