import { expect, test } from 'vitest'
import { engineOf } from '../support/render.js'

const locales = {
  en: { hi: 'Hi {name}', cups: '{count, plural, one {a cup} other {# cups for {name}}}', path: '{{user.name}}' },
}

/** `later` wraps each value that may be pending. */
const dataWith = (later) => ({
  name: later('a<b'),
  count: later(2000),
  key: later('hi'),
  locale: later('de'),
  link: later('javascript:x'),
  user: later({ name: later('Bo'), hi: later('Cy') }),
  values: later(Object.freeze({ name: later('Di') })),
})

test.each([
  ['dust', '{@t key=key name=user.name/} {name|uppercase} {@number v=count locale=locale/}', 'Hi Bo A&lt;B 2.000'],
  ['handybars', '{{t key name=user.name}} {{add (add count 1) 1}}', 'Hi Bo 2002'],
  [
    'ejs',
    '<%= t("hi", { name }) %> <%= t(key, { name: user.name }) %> <%= t("hi", values) %>',
    'Hi a&lt;b Hi Bo Hi Di',
  ],
  ['ejs', '<%= t("cups", { count, name: uppercase(name) }) %> <%= t(key) %>', '2,000 cups for A&lt;B Hi {name}'],
  ['ejs', '<%= t("path", { user: { name: "Ed" } }) %> <%= t("hi", locals) %>', 'Ed Hi a&lt;b'],
  [
    'ejs',
    '<%= uppercase(user[key]) %> <%= add(add(count, 1), 1) %> <%= number(count, 0, { locale }) %>',
    'CY 2002 2.000',
  ],
  ['ejs', '<%= safeUrl(link) %> <%- scriptJson(user.name) %>', 'about:invalid "Bo"'],
  ['blue', '<%= user.name | uppercase %> <%= `<b>${uppercase(name)}</b>` %>', 'BO <b>A&lt;B</b>'],
  ['brackets', '[[= helpers.uppercase(name) ]] [[= helpers(user.name).uppercase().reverse() ]]', 'A&lt;B OB'],
  ['ode', '${[name, "c"].map((item) => `<i>${uppercase(item)}</i>`).join("")}', '<i>A&lt;B</i><i>C</i>'],
  ['fuchsia', '{{ () => t("hi", { name: this.user.name }) }}', 'Hi Bo'],
  ['ongine', JSON.stringify('{{uppercase(name)}} {{t("hi", { name })}}'), 'A&lt;B Hi a&lt;b'],
  ['lodash', '<%- uppercase(user.name) %>', 'BO'],
])('%s prints the same whether or not values are pending: %s', async (dialect, source, expected) => {
  const engine = engineOf(dialect, { locales, ongine: { doctype: false } })
  const [present, pending] = [dataWith((value) => value), dataWith((value) => Promise.resolve(value))]
  expect(engine.render(source, present)).toBe(expected)
  expect(await engine.renderAsync(source, present)).toBe(expected)
  expect(await engine.renderAsync(source, pending)).toBe(expected)
})

const render = (source, data) => engineOf('ejs', { locales }).renderAsync(source, data)

test('a promise that is not needed is not waited for', async () => {
  const never = new Promise(() => {})
  const source = '<%= t("hi", locals).length %> <%= length(list) + 1 %> <%= own(never) %> <%= first(never) %>'
  const own = (value) => value === never
  expect(await render(source, { name: 'a', never, list: [never], own, first: own })).toBe('4 2 true true')
})

test('a test awaits the result', async () => {
  expect(await render('<%= (await gt(n, 1)) ? "more" : "less" %>', { n: Promise.resolve(0) })).toBe('less')
})

test.each(['uppercase(name)', 't("hi", { name })'])('a rejection fails %s', async (code) => {
  await expect(render(`<%= ${code} %>`, { name: Promise.reject(new Error('gone')) })).rejects.toThrow('gone')
})
