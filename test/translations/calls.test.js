import { describe, expect, test } from 'vitest'
import { bundle } from '../support/bundlers.js'
import { engineOf } from '../support/render.js'

const locales = {
  en: {
    hi: 'Hello {name}',
    only: 'English',
    cart: { items: { one: '{count} item', other: '{count} items' } },
    unused: 'NEVER SAID',
  },
  fr: {
    hi: 'Salut {name}',
    cart: { items: { one: '{count} article', other: '{count} articles' } },
    unused: 'JAMAIS DIT',
  },
  'fr-CA': { hi: 'Allô {name}' },
  pl: { hi: 'Cześć {name}', cart: { items: { one: '{count} rzecz', few: '{count} rzeczy', other: '{count} inne' } } },
}
const files = Object.fromEntries(
  Object.entries(locales).map(([name, messages]) => [`l/${name}.json`, JSON.stringify(messages)]),
)
const options = { locales: 'l/*.json' }

test.each([
  ['dust', '{@t key="hi" name=who/}'],
  ['jet', `{@t key='hi' name='{who}'/}`],
  ['blue', '<%= t("hi", { name: data.who }) %>'],
  ['brackets', '[[= t("hi", { name: who }) ]]'],
  ['ode', '${t(`hi`, { name: who })}'],
  ['handybars', '{{t "hi" name=who}}'],
  ['handlebars', '{{t "hi" name=who}}'],
  ['mustache', '{{"hi" | t name=who}}'],
  ['mustache', '{{#who}}{{"hi" | t name=.}}{{/who}}'],
  ['fuchsia', '{{ () => t("hi", { name: this.who }) }}'],
  ['ongine', JSON.stringify('{{t("hi", { name: who })}}')],
  ['ejs', '<%= t("hi", { name: who }) %>'],
  ['lodash', '<%- t("hi", { name: who }) %>'],
])('%s translates, and fills a value once', async (dialect, source) => {
  const engine = engineOf(dialect, { locales, ongine: { doctype: false } })
  const data = { who: '<{name}$&' }
  expect(engine.render(source, data, { locale: 'fr' })).toBe('Salut &lt;{name}$&amp;')
  expect(await engine.renderAsync(source, data)).toBe('Hello &lt;{name}$&amp;')
})

describe.each([
  ['fixed', (key) => `"${key}"`],
  ['computed', (key) => `["${key}"][0]`],
])('a %s key', (_, write) => {
  const say = (key, locale, values = {}, more) =>
    engineOf('ode', { locales, ...more }).render(`\${t(${write(key)}, values)}`, { values }, { locale })

  test('falls back from region to language to default to the key', () => {
    expect(say('hi', 'fr-CA', { name: 'A' })).toBe('Allô A')
    expect(say('cart.items', 'FR_ca', { count: 2 })).toBe('2 articles')
    expect(say('only', 'fr-CA')).toBe('English')
    expect(say('hi', 'de', { name: 'A' }, { defaultLocale: 'fr-BE' })).toBe('Salut A')
    expect(say('no.such', 'fr')).toBe('no.such')
  })

  test('chooses the plural form of the locale that has the message', () => {
    expect([0, 1, 2].map((count) => say('cart.items', 'en', { count }))).toEqual(['0 items', '1 item', '2 items'])
    expect(say('cart.items', 'fr', { count: 0 })).toBe('0 article')
    expect([3, 5].map((count) => say('cart.items', 'pl', { count }))).toEqual(['3 rzeczy', '5 inne'])
    expect(say('cart.items', 'ja', { count: 1 })).toBe('1 item')
  })

  test('leaves a placeholder that has no value', () => {
    expect(say('hi', 'en')).toBe('Hello {name}')
  })
})

test('the locale reaches partials, layouts and blocks', async () => {
  const views = {
    'p.dust': '{>l/}{<b}{>"q.ode"/}{/b}',
    'l.dust': '{@t key="hi" name=1/} {+b/}',
    'q.ode': '${t("hi", { name: 2 })}',
  }
  expect((await bundle({ ...views, ...files }, { options })).page({}, { locale: 'fr' })).toBe('Salut 1 Salut 2')
})

test('only the keys in use are shipped, unless one is computed', async () => {
  const fixed = await bundle({ 'p.dust': '{@t key="hi"/}', ...files }, { options })
  expect(fixed.code).not.toMatch(/NEVER SAID|JAMAIS DIT|PluralRules/)
  expect((await bundle({ 'p.dust': '{@t key=k/}', ...files }, { options })).page({ k: 'unused' })).toBe('NEVER SAID')
  expect((await bundle({ 'p.dust': '{k}', ...files }, { options })).code).not.toMatch(/Hello|locale/)
})

test('a key that a locale lacks is a warning', async () => {
  const { warnings } = await bundle({ 'p.dust': '{@t key="cart.items"/}\n{@t key="only"/}', ...files }, { options })
  expect(warnings).toEqual([expect.stringMatching(/p\.dust:2:1: The message "only" is missing from fr-CA, fr, pl\./)])
})

test.each([
  ['{\n "a": "b",\n}', /en\.json:3:1: This is not valid JSON/],
  ['{ "a": { "b": 1 } }', /en\.json:1:15: "a\.b" is neither/],
])('the locale file %j is an error with its place', async (text, message) => {
  await expect(bundle({ 'p.dust': '', 'l/en.json': text }, { options })).rejects.toThrow(message)
})

test('without locales, t is a key of the data', () => {
  expect(engineOf('ejs').render('<%= t("a") %>', { t: (key) => `${key}!` })).toBe('a!')
})
