import { createInstance } from 'i18next'
import { IntlMessageFormat } from 'intl-messageformat'
import { describe, expect, test } from 'vitest'
import { bundle } from '../support/bundlers.js'
import { engineOf } from '../support/render.js'
import { silently, translated } from './support.js'

const counts = [0, 1, 2, 3, 5, 11, 22, 1.5, 12345]
const day = new Date(2024, 2, 10, 14, 5, 9)

describe.each(['en', 'pl', 'ar'])('ICU in %s prints as FormatJS does', (locale) => {
  test.each([
    '{n, plural, =0 {none} one {# cup} few {# cups!} other {# cups of {name}}}',
    '{n, plural, offset:1 =0 {nobody} =1 {{name}} one {{name} and # other} other {{name} and # others}}',
    '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}',
    '{kind, select, a {A {n, plural, one {#} other {# #}}} other {O}} {name, select, constructor {C} other {#}}',
    '{n, plural, other {{kind, select, a {#} other {-}}}}',
    '{n, number} {n, number, integer} {n, number, percent} {n, number, ::currency/EUR} {n, number, ::percent scale/100}',
    '{day, date} {day, date, short} {day, date, medium} {day, date, long} {day, date, full} {day, date, ::yMMMd}',
    '{day, time} {day, time, short} {day, time, medium} {day, time, long}',
    "It''s '{'name'}' and { name }",
    '<b>{n, number}</b> `${name}` "\\ \u2028\x01',
  ])('%s', (message) => {
    const original = new IntlMessageFormat(message, locale, undefined, { ignoreTag: true })
    for (const n of counts) {
      const values = { n, day, kind: n % 2 ? 'a' : 'toString', name: '{n}$&' }
      const ours = translated({ [locale]: { m: message } }, 'm', values, { defaultLocale: locale })
      expect(ours).toEqual(silently(original.format(values)))
    }
  })
})

describe.each([false, true])('i18next messages print as there, with computed keys: %s', (computed) => {
  const translation = {
    hi: 'Hi {{name}}, {{ user.name }}, {{- name}} and {{absent}}',
    cup_zero: 'no cup',
    cup_one: 'a cup',
    cup_few: '{{count}} cups!',
    cup_many: '{{count}} cups!!',
    cup_other: '{{count}} cups',
    place_ordinal_one: '{{count}}st',
    place_ordinal_two: '{{count}}nd',
    place_ordinal_few: '{{count}}rd',
    place_ordinal_other: '{{count}}th',
    friend: 'a friend',
    friend_other: 'friends',
    friend_male: 'a boyfriend',
    pet: 'a pet',
    pet_cat_one: 'a cat',
    pet_cat_few: 'cats',
    pet_cat_many: 'cats',
    pet_cat_other: 'cats',
    step: 'Step',
    step_one: 'First',
    order: { line: '$t(cup) for $t(hi)' },
    formats: '{{count, number(minimumFractionDigits: 2)}} {{count, currency(EUR)}} {{when, datetime}} {{names, list}}',
  }
  const base = { name: 'Ada', user: { name: 'Bo' }, when: day, names: ['a', 'b', 'c'] }
  const withCounts = (values) => counts.map((count) => ({ ...values, count }))

  test.each([
    ['hi', [{}]],
    ['cup', withCounts()],
    ['cup_one', [{}]],
    ['place', withCounts({ ordinal: true })],
    ['friend', [{}, { context: 'male' }, { context: 'x' }, { count: 1 }, { count: 1.5 }]],
    ['pet', withCounts({ context: 'cat' })],
    ['step', [{}]],
    ['translation:order.line', withCounts()],
    ['formats', withCounts()],
  ])('%s', async (key, cases) => {
    for (const locale of ['en', 'pl']) {
      const resources = { [locale]: { translation } }
      const t = await createInstance().init({ lng: locale, resources, interpolation: { escapeValue: false } })
      for (const given of cases) {
        const values = { ...base, ...given }
        expect(translated(resources, key, values, { defaultLocale: locale, computed })).toEqual(
          silently(t(key, values)),
        )
      }
    }
  })
})

const say = (m, values, options) => translated({ en: { m } }, 'm', values, options)

test('messages given as an object may hold arrays and null, as those in a file may', () => {
  const locales = {
    en: { steps: ['First', { note: 'Second' }], later: 'Later', soon: 'Soon' },
    fr: { steps: ['Un', null], later: null, soon: undefined, cup: { one: null, other: 'tasses' } },
  }
  const inFrench = (key) => translated(locales, key, { count: 1 }, { locale: 'fr' }).text
  expect(['steps.0', 'steps.1.note', 'later', 'soon', 'cup'].map(inFrench)).toEqual([
    'Un',
    'Second',
    'Later',
    'Soon',
    'tasses',
  ])
  expect(() => translated({ en: { steps: [1] } }, 'steps.0')).toThrow('`locales.en.steps.0`')
})

test('the older key_plural', () => {
  const locales = { en: { cup: 'a cup', cup_plural: '{{count}} cups' } }
  expect([1, 2].map((count) => translated(locales, 'cup', { count }).text)).toEqual(['a cup', '2 cups'])
})

test.each([
  ["l'{name} d'eau", "l'Ada d'eau"],
  ['100%sure, 5% off | {name}', '100%sure, 5% off | Ada'],
  ['a { color: red } {x, y} mail@:', 'a { color: red } {x, y} mail@:'],
  ['{name.length} {name.constructor} {{constructor.name}}', '{name.length} {name.constructor} {{constructor.name}}'],
  ['{n, number} {d, date} {n, plural, other {#}}', '{n} {d} #'],
  ['{name, number} {name, date}', 'Ada Ada'],
])('%s prints as %s', (message, text) => {
  expect(say(message, { name: 'Ada' })).toEqual(silently(text))
})

test('formats follow the region of the render, within the language of the message', () => {
  const texts = ['en_GB', 'de', 'en-!'].map((locale) => say('{day, date}', { day: '2024-03-10' }, { locale }).text)
  expect(texts).toEqual(['10/03/2024', '3/10/2024', '3/10/2024'])
})

test.each([
  ['{n, plural, one {# cup}}', 'missing other clause'],
  ['{n, plural, one {# cup} other {# cups}', "can't be read"],
  ['{n, plurl, one {# cup} other {# cups}}', 'invalid argument type'],
  ['{n, spellout}', 'invalid argument type'],
  ['{n, number, currency}', 'style "currency"'],
  ['{{n, currency}}', 'Intl refuses'],
  ['{{n, uppercase}}', 'format is not known'],
  ['$t(m)', '$t(m)'],
  ['$t(other, {"count": 2})', '$t(other'],
  ['Hi %{n}', 'Rails'],
  ['Hi %s', 'printf'],
  ['{{{n}}}', 'Mustache'],
  ['See @:other', 'Vue I18n'],
  ['a cup | {n} cups', 'Vue I18n'],
  ['<b>{{n}}</b>', 'raw tag'],
])('%s is reported', (message, problem) => {
  for (const computed of [false, true]) {
    const { warnings } = say(message, { n: 2 }, { computed })
    expect(warnings).toEqual([expect.stringMatching(/^unclear-message: The message "m" of en holds /)])
    expect(warnings[0]).toContain(problem)
  }
})

test('an option of i18next that would pick another message is reported, unless it is a value', () => {
  expect(say('a', { ns: 'shop' }).warnings).toEqual([expect.stringContaining('"ns"')])
  expect(say('{{lng}}', { lng: 2 })).toEqual(silently('2'))
})

test.each([
  ['dust', '{@t key="m" n=n context="x"/}'],
  ['handybars', '{{t "m" n=n context="x"}}'],
  ['ode', '${t("m", { n, context: "x" })}'],
])('%s passes a context, and escapes the result', (dialect, source) => {
  const locales = { en: { m: '', m_x: '<{n, select, other {{n}}}>' } }
  expect(engineOf(dialect, { locales }).render(source, { n: '<' })).toBe('&lt;&lt;&gt;')
})

test('a bundle holds only the kinds of formatting that its messages use', async () => {
  const files = { 'en.json': JSON.stringify({ a: '{{n}}', b: '{n, plural, other {# x}}', c: '{n, date}' }) }
  const build = (key) =>
    bundle({ 'p.dust': `{@t key="${key}" n=1000/}`, ...files }, { options: { locales: 'en.json' } })
  expect((await build('a')).code).not.toMatch(/PluralRules|NumberFormat|DateTimeFormat/)
  const { code, page } = await build('b')
  expect(code).not.toMatch(/DateTimeFormat|ListFormat/)
  expect(page()).toBe('1,000 x')
})
