import { describe, expect, test } from 'vitest'
import { bundle, bundlers } from '../support/bundlers.js'
import { gate, later, reading, textOf } from '../support/pending.js'

const layouts = { folder: 'layouts', default: 'main' }

const site = {
  'views/layouts/main.hbs': '<title>{{title}}</title>{{> nav}}<main>{{{body}}}</main>',
  'views/layouts/admin.hbs': '{{!< main}}\n<aside>{{{body}}}</aside>',
  'views/layouts/bare.hbs': '[{{{body}}}]',
  'views/nav.hbs': '<nav></nav>',
  'views/cards/price.hbs': '{{price}}',
}

/** The first of the files is the one that is imported. */
const build = (files, { options, ...settings } = {}) =>
  bundle(
    { ...files, ...site, ...files },
    { options: (root) => ({ root: `${root}/views`, layouts, ...options }), ...settings },
  )

const render = async (files, data, settings) => (await build(files, settings)).page(data)

test.each(Object.keys(bundlers))('%s puts the page in its layout, and no partial', async (bundler) => {
  const files = {
    'views/home.hbs': '{{title}} {{> note.ejs}}',
    'views/note.ejs': '<%- include("end") %>',
    'views/end.ejs': '!',
  }
  const { page, warnings } = await build(files, { bundler })
  expect(page({ title: '<' })).toBe('<title>&lt;</title><nav></nav><main>&lt; !</main>')
  expect(warnings).toEqual([])
})

test('without the option, a comment names no layout', async () => {
  expect(await render({ 'p.hbs': '{{!< bare}}x' }, {}, { options: { layouts: undefined } })).toBe('x')
})

test.each([
  ['p.hbs', '{{!< bare}}x', '[x]'],
  ['p.hbs', '{{!< bare.hbs}}\nx', '[x]'],
  ['p.hbs', '{{!< layouts/bare}}x', '[x]'],
  ['views/deep/p.hbs', '{{!< ../layouts/bare}}x', '[x]'],
  ['p.hbs', '{{!< false}}x', 'x'],
  ['p.hbs', '{{!< admin}}x', '<title></title><nav></nav><main><aside>x</aside></main>'],
  ['p.mustache', '{{!< bare}}\nx', '[x]'],
  ['p.ejs', '<%#< bare -%>\nx', '[x]'],
  ['p.dust', 'x', '<title></title><nav></nav><main>x</main>'],
])('%s: %j', async (name, source, expected) => {
  expect(await render({ [name]: source }, {})).toBe(expected)
  expect(await render({ [name]: source }, {}, { query: '?async' })).toBe(expected)
  expect(await textOf(await render({ [name]: source }, {}, { query: '?stream' }))).toBe(expected)
})

test('an import ignores the `layout` of its data, whose `body` is for the page alone', async () => {
  expect(await render({ 'p.hbs': '{{!< bare}}{{body}}' }, { layout: 'admin', body: '<' })).toBe('[&lt;]')
})

test('a layout of the same language wins', async () => {
  expect(await render({ 'p.ejs': 'x', 'views/layouts/main.ejs': '(<%- body %>)' }, {})).toBe('(x)')
})

test('layouts, their partials and those of the `partials` option get no default layout', async () => {
  const settings = { options: { partials: 'views/cards/*' } }
  const only = (name) => render({ [name]: site[name] }, { price: 1, body: 2 }, settings)
  expect(await only('views/cards/price.hbs')).toBe('1')
  expect(await only('views/nav.hbs')).toBe('<nav></nav>')
  expect(await only('views/layouts/bare.hbs')).toBe('[2]')
  expect(await only('views/layouts/main.hbs')).toBe('<title></title><nav></nav><main>2</main>')
})

test('a template that includes itself has its layout once', async () => {
  const files = { 'p.ejs': '<%#< bare %><%= n %><% if (n) { %><%- include("p", { n: n - 1 }) %><% } %>' }
  expect(await render(files, { n: 2 })).toBe('[210]')
})

test('a bundle holds no layout that its pages do not use', async () => {
  const { code } = await build({ 'p.hbs': '{{!< bare}}{{> note.ejs}}', 'note.ejs': 'x' })
  expect(code).not.toContain('<main>')
})

test('the layout reads getters of a class, and the data is left as it was', async () => {
  class Page {
    #title = 'private'
    get title() {
      return this.#title
    }
  }
  expect(await render({ 'p.hbs': 'x' }, Object.freeze(new Page()))).toContain('<title>private</title>')
})

describe('with pending values', () => {
  test('a stream sends the top of the layout at once', async () => {
    const late = gate()
    const output = reading(await render({ 'p.hbs': '{{late}}' }, { late: late.promise }, { query: '?stream' }))
    expect(await output.until('<main>')).toBe('<title></title><nav></nav><main>')
    late.resolve('<')
    expect(await output.until('</main>')).toContain('<main>&lt;</main>')
  })

  test.each(['?async', '?stream'])('%s finds the pieces of a page that awaits', async (query) => {
    const files = {
      'p.ejs': '<%= await a %><%- contentFor("side") %><%= b %>',
      'views/layouts/main.ejs': '<%- side %>|<%- body %>',
    }
    const result = await render(files, { a: later(1), b: later(2) }, { query })
    expect(query === '?stream' ? await textOf(result) : result).toBe('2|1')
  })
})

test.each([
  [{ 'p.hbs': 'x\n{{!< mian}}' }, {}, /p\.hbs:2:1: Cannot find the layout "mian". Did you mean "main"/],
  [{ 'p.hbs': '{{!< ../nav}}' }, {}, /Cannot find the layout "..\/nav"/],
  [{ 'p.hbs': '{{!< bare}}', 'views/layouts/bare.hbs': '{{!< gone}}' }, {}, /bare\.hbs:1:1: Cannot find the layout/],
  [{ 'p.hbs': '{{!< admin}}', 'views/layouts/main.hbs': '{{!< admin}}' }, {}, /admin.hbs -> main.hbs -> admin.hbs/],
  [{ 'p.hbs': '' }, { default: 'mian' }, /`layouts.default` names the layout "mian".*Did you mean "main"/],
  [{ 'p.hbs': '' }, { folder: 'gone' }, /`layouts.folder` names .*gone, which is not a folder/],
  [{ 'p.hbs': '' }, { defaults: 'main' }, /Did you mean `default`/],
])('refuses %j with %j', async (files, given, message) => {
  await expect(build(files, { options: { layouts: { ...layouts, ...given } } })).rejects.toThrow(message)
})
