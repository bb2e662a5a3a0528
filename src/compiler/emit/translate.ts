import { nearest } from '../diagnostics/nearest.ts'
import type { Translate } from '../ir/nodes.ts'
import { indexMessages, localesLacking, type Translations } from '../link/messages.ts'
import { stringOf, unwrap } from '../analyze/tree.ts'
import { at, object, property, quote } from './code.ts'
import { emitCombined } from './expression.ts'
import { invoke, read, type Site } from './site.ts'

const emitRecord = <Value>(entries: Iterable<[string, Value]>, emit: (value: Value) => string): string =>
  object([...entries].map(([key, value]) => property(key, emit(value))))

const emitTranslations = (translations: Translations): string =>
  emitRecord(translations, (message) =>
    typeof message === 'string' ? quote(message) : emitRecord(Object.entries(message), quote),
  )

function fixedKey({ module }: Site, { key }: Translate): string | undefined {
  if (key.type === 'Literal') return String(key.value)
  const node = key.type === 'Js' ? module.script?.program.expressions.get(key) : undefined
  return node && stringOf(unwrap(node))
}

/** A module holds the messages that it names, in every locale; all of them if it computes a key. */
export function emitTranslate(site: Site, node: Translate): string {
  const { module } = site
  const { locales = {}, defaultLocale } = module.unit.settings
  const messages = indexMessages(locales)
  const key = fixedKey(site, node)
  const declare = (id: string, code: () => string): string =>
    module.constant(id, 'messages', (name) => `const ${name} = ${code()};`)

  const translations = (key !== undefined && messages.get(key)) || new Map<string, string>()
  const lacking = key === undefined ? [] : localesLacking(locales, translations)
  if (key !== undefined && lacking.length) {
    module.unit.report.warn(
      node.start,
      'missing-translation',
      key,
      lacking,
      translations.size ? undefined : nearest(key, messages.keys()),
    )
  }
  const table =
    key === undefined
      ? declare('messages', () => emitRecord(messages, emitTranslations))
      : declare(`message ${key}`, () => emitTranslations(translations))
  const isPlural = [...translations.values()].some((message) => typeof message !== 'string')
  const translate = key === undefined ? 'translateAny' : isPlural ? 'translatePlural' : 'translate'
  return emitCombined(
    site,
    node.values ? [node.key, node.values] : [node.key],
    ([name, values]) =>
      at(node.start) + invoke(site, translate, table, name, values, `${read(site.call)}?.locale`, quote(defaultLocale)),
  )
}
