import { describe, expect, test } from 'vitest'
import { createEngine } from '../../src/entries/node.ts'
import { nameLocales } from '../../src/project/locale-names.ts'
import { lay } from '../support/files.js'
import { renderer } from '../support/render.js'
import { silently, translated } from './support.js'

const naming = (tags) => Object.fromEntries(tags.split(' ').map((tag) => [tag, { m: tag }]))

test.each([
  ['zh-TW', 'zh zh-Hans zh-Hant', 'zh-Hant'],
  ['zh-HK', 'zh-CN zh-TW', 'zh-TW'],
  ['zh-Hant', 'zh zh-HK zh-TW', 'zh-TW'],
  ['zh-Hant-HK', 'zh-Hant zh-HK', 'zh-HK'],
  ['zh-TW', 'zh', 'zh'],
  ['zh-TW', 'zh-CN', 'de'],
  ['zh', 'zh-Hant zh-Hans', 'zh-Hans'],
  ['sr-Latn-RS', 'sr sr-Latn', 'sr-Latn'],
  ['en', 'en-GB en-US', 'en-US'],
  ['en-AU', 'en-US en', 'en'],
  ['en-AU', 'en-US', 'en-US'],
  ['en-US-u-hc-h23', 'en en-US', 'en-US'],
  ['pt_BR', 'pt pt-BR', 'pt-BR'],
  ['pt-br', 'pt pt_BR', 'pt_BR'],
  ['pt_BR.UTF-8', 'pt-PT pt-BR', 'pt-BR'],
  ['iw', 'he', 'he'],
  ['fr-', 'fr', 'fr'],
  ...['', '*', 'constructor', '__proto__', 'no such thing'].map((locale) => [locale, 'fr', 'de']),
])('%j among %s finds %s', (locale, offered, found) => {
  expect(translated(naming(`de ${offered}`), 'm', {}, { locale, defaultLocale: 'de' })).toEqual(silently(found))
})

test('the default en finds en-US, and a default that finds nothing is reported', () => {
  expect(translated(naming('fr-FR en-US'), 'm')).toEqual(silently('en-US'))
  for (const computed of [false, true])
    expect(translated(naming('fr de'), 'm', {}, { computed })).toEqual({
      text: 'm',
      warnings: [expect.stringMatching(/^missing-default-locale: .*"en".* fr, de/)],
    })
})

test('a region lacks what only another region has, but not what its script has', () => {
  const { warnings } = translated({ ...naming('en pt-BR zh-Hant'), 'pt-PT': {}, 'zh-TW': {} }, 'm')
  expect(warnings).toEqual(['missing-translation: The message "m" is missing from pt-PT.'])
})

test('the kit takes pt_BR', () => {
  expect(renderer('ejs')('<%= number(1234.5, 1, { locale: "pt_BR" }) %>')).toBe('1.234,5')
})

test.each([
  ['l/en l/fr-CA l/pt_BR l/nds-NL l/fil l/pirate', 'en fr-CA pt_BR nds-NL fil pirate'],
  ['l/en/common l/en/app l/en/nav l/en/new l/en/id', 'en:common en:app en:nav en:new en:id'],
  ['l/zh-Hant/admin/users l/fil/LC_MESSAGES/shop', 'zh-Hant:admin/users fil:shop'],
  ['l/shop/en l/nav/fr l/it/de', 'en fr de'],
  ['l/messages.en l/app_pt_BR l/app-fr l/de.shop', 'en:messages pt_BR:app fr:app de:shop'],
  ['en/common', 'en:common'],
  ['l/translations', 'none'],
])('the files %s are %s', (paths, expected) => {
  const names = nameLocales(paths.split(' ')).map((name) => (name ? Object.values(name).join(':') : 'none'))
  expect(names.join(' ')).toBe(expected)
})

describe('a folder for each language', () => {
  const files = {
    'l/en/common.json': '{ "title": "Home", "steps": ["First"], "later": "Later" }',
    'l/en/shop.json': '{ "title": "Shop", "buy": "Buy in $t(title)", "both": "S" }',
    'l/en/blog.json': '{ "both": "B" }',
    'l/fr/common.json': '{ "fr": { "title": "Accueil", "steps": ["Un"], "later": null } }',
    'l/fr/shop.json': '{ "title": "Boutique", "buy": "Acheter en $t(title)", "both": "S" }',
    'l/fr/blog.json': '{ "both": "B" }',
  }
  function say(argument, key) {
    const [root, warnings] = [lay(files), []]
    const engine = createEngine({ locales: `${root}/l/**/*.json`, onWarning: ({ message }) => warnings.push(message) })
    return { text: engine.render(`<%= t(${argument}) %>`, { key }, { dialect: 'ejs', locale: 'fr' }), warnings }
  }

  test.each([
    ['title', 'Accueil'],
    ['shop:title', 'Boutique'],
    ['shop.title', 'Boutique'],
    ['buy', 'Acheter en Boutique'],
    ['steps.0', 'Un'],
  ])('%s is %s, fixed or computed', (key, text) => {
    expect(say(`"${key}"`)).toEqual(silently(text))
    expect(say('key', key)).toEqual(silently(text))
  })

  test.each([
    ['both', 'B', 'may mean blog.both or shop.both'],
    ['later', 'Later', 'missing from fr.'],
    ['shop:titel', 'shop:titel', 'Did you mean "shop:title"?'],
  ])('%s is reported', (key, text, warning) => {
    expect(say(`"${key}"`)).toEqual({ text, warnings: [expect.stringContaining(warning)] })
  })
})
