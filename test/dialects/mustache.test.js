import Mustache from 'mustache'
import { describe, expect, test } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { compile } from '../../src/entries/compiler.ts'
import { bundle } from '../support/bundlers.js'
import { later, textOf } from '../support/pending.js'
import { engineOf, renderer, thrown } from '../support/render.js'

const render = renderer('mustache')

/** What a template prints, which must be the same in every mode. */
async function printed(source, data, options) {
  const engine = engineOf('mustache', options)
  const html = engine.render(source, data)
  expect(await engine.renderAsync(source, data)).toBe(html)
  expect(await textOf(engine.renderStream(source, data))).toBe(html)
  expect(render(source, data, { ...options, development: true })).toBe(html)
  return html
}

const wrap = () => (text, render) => `[${render(text)}]`

class Person {
  first = 'Ada'
  get initial() {
    return this.first[0]
  }
  greeting() {
    return `Hi ${this.first}`
  }
}

test.each([
  ['{{a}}', { a: '&<>"\'/`=' }],
  ['{{a}}{{b}}{{a}}', { a: `${'long '.repeat(9)}=/&<>"'\``, b: 'long '.repeat(9) }],
  ['{{a}} {{b}} {{{c}}} {{d}}', { a: false, b: 0, c: [1, '<'], d: {} }],
  ['{{#items}}{{name}};{{/items}}', { name: 'outer', items: [{ name: undefined }, { name: null }, {}, 'text', 0] }],
  ['{{#a}}{{length}} {{a.length}} {{a.link}}{{/a}}', { a: 'word', length: 'outer' }],
  ['{{#people}}{{initial}} {{greeting}}{{/people}}', { people: [new Person()] }],
  ['{{user.greeting}}', { first: 'root', user: new Person() }],
  [
    '{{#zero}}a{{/zero}}{{#empty}}b{{/empty}}{{^zero}}c{{/zero}}{{#object}}d{{/object}}',
    { zero: 0, empty: '', object: {} },
  ],
  ['{{#list.length}}{{list.0}}{{/list.length}}', { list: ['a'] }],
  ['{{first name}} {{a|}} {{@index}} {{else}}', { 'first name': 1, 'a|': 2, '@index': 3, else: 4 }],
  ['<ul>\n  {{#wrap}}\n  {{a}}\n  {{/wrap}}\n</ul>', { wrap, a: '<' }],
  ['<p>{{#wrap}} {{>lines}} {{/wrap}}</p>', { wrap }],
  ['<p>{{>lines}}</p>\n\t{{>lines}}\n {{>lines}} x', { a: '1\n2' }],
  ['  {{>wrapped}}\n', { wrap, a: 1 }],
  ['{{=| |=}}|#wrap| |a| |/wrap|', { wrap, a: 1 }],
])('%j prints as in mustache.js', async (source, data) => {
  const partials = { lines: 'one\n\n{{a}}\nthree', wrapped: '{{#wrap}}\n{{>lines}}\n{{/wrap}}\n' }
  expect(await printed(source, data, { partials })).toBe(Mustache.render(source, data, partials))
})

describe('where it differs from mustache.js', () => {
  test('a dotted name stops at the nearest context that has its first key', async () => {
    expect(await printed('{{#inner}}[{{a.b}}]{{/inner}}', { inner: { a: {} }, a: { b: 1 } })).toBe('[]')
  })

  test('what all objects inherit is absent, unless the data has it', async () => {
    const source = '{{constructor}}{{toString}}{{a.constructor.name}}{{#__proto__}}x{{/__proto__}}{{a.valueOf}}'
    expect(await printed(source, { a: new Person() })).toBe('')
    expect(await printed('{{constructor}}', { constructor: 'Ferrari' })).toBe('Ferrari')
  })

  test('an item that is null has no keys', async () => {
    expect(await printed('{{#items}}{{a}}{{.}}{{/items}}', { items: [null, undefined], a: 1 })).toBe('11')
  })
})

describe('lambdas', () => {
  test('a text with other tags is an error that shows it', () => {
    const data = { bold: () => (text, render) => render(`<b>${text}</b>`) }
    expect(() => render('{{#bold}}{{a}}{{/bold}}', data)).toThrow(/only render its own text.*<b>{{a}}<\/b>/)
    expect(() => render('{{#bold}}\n{{a}}\n{{/bold}}', data)).toThrow('only render its own text')
    expect(render('{{#bold}}plain{{/bold}}', data)).toBe('<b>plain</b>')
  })

  test('may be async, and may render pending values', async () => {
    const data = {
      a: later('<'),
      wrap: later(wrap),
      slow: () => async (text, render) => `(${render(await later(text))})`,
    }
    const source = '{{#wrap}}{{a}}{{/wrap}}{{#slow}}\n{{a}}\n{{/slow}}'
    expect(await engineOf('mustache').renderAsync(source, data)).toBe('[&lt;](\n&lt;\n)')
  })

  test('read the delimiters of the `tags` option', async () => {
    const [source, data, tags] = ['{{a}} <%#wrap%>{{a}} <%a%><%/wrap%> <%>part%>', { wrap, a: 1 }, ['<%', '%>']]
    const partials = { part: '<%a%>' }
    expect(await printed(source, data, { partials, mustache: { tags } })).toBe(
      Mustache.render(source, data, partials, tags),
    )
  })
})

describe('parents', () => {
  const partials = {
    base: '<body>\n  {{$main}}\n    none\n  {{/main}}\n  <p>{{$foot}}-{{/foot}}</p>\n</body>\n',
    page: '{{<base}}\n{{$main}}\n<main>\n  {{$text}}{{/text}}\n</main>\n{{/main}}\n{{$foot}}page{{/foot}}\n{{/base}}\n',
    card: '<b>{{$foot}}card{{/foot}}</b>',
    lines: 'a\nb',
  }

  test('a block takes the indentation of its slot, and data keeps its own', async () => {
    const source = '{{<page}}\n  {{$text}}\n      one\n        {{two}}{{/text}}\n  {{$foot}}mine{{/foot}}\n{{/page}}\n'
    expect(await printed(source, { two: '2\n2' }, { partials })).toBe(
      '<body>\n    <main>\n      one\n        2\n2\n    </main>\n  <p>mine</p>\n</body>\n',
    )
  })

  test('a partial in a block is indented with it', async () => {
    expect(await printed('{{<page}}{{$text}}{{>lines}}{{/text}}{{/page}}', {}, { partials })).toContain(
      '      a\n      b\n',
    )
  })

  test('a parent inside a block keeps its own slots', async () => {
    const source = '{{<base}}{{$main}}{{<card}}{{/card}}\n{{/main}}{{$foot}}mine{{/foot}}{{/base}}'
    expect(await printed(source, {}, { partials })).toMatch(/<b>card<\/b>.*<p>mine<\/p>/s)
  })

  test('data may name one', async () => {
    expect(await printed('{{<*kind}}{{$foot}}x{{/foot}}{{/*kind}}', { kind: 'card' }, { partials })).toBe('<b>x</b>')
  })

  test('warns of what never prints', () => {
    const engine = engineOf('mustache', { partials })
    engine.render('{{<card}}{{! note }}\n lost {{$fot}}{{/fot}}{{/card}}')
    expect(engine.warnings).toMatchObject([{ code: 'ignored-content', line: 2, column: 2 }, { code: 'unused-block' }])
  })

  test("a block prints a quoted parameter of Dust's", async () => {
    const files = {
      'p.mustache': '{{<l.dust}}{{$b}}{{label}}{{/b}}{{/l.dust}}',
      'l.dust': '{>box label="No. {a}"/}',
      'box.dust': '[{+b/}]',
    }
    expect((await bundle(files)).page({ a: '<' })).toBe('[No. &lt;]')
  })

  test('blocks fill the slots of another dialect, and the other way round', async () => {
    const built = (files) => bundle(files).then(({ page }) => page({ a: '<' }))
    expect(await built({ 'p.mustache': '{{<l.dust}}{{$b}}{{a}}{{/b}}{{/l.dust}}', 'l.dust': '[{+b/}]' })).toBe('[&lt;]')
    expect(await built({ 'p.dust': '{>"l.mustache"/}{<b}{a}{/b}', 'l.mustache': '[{{$b}}{{/b}}]' })).toBe('[&lt;]')
  })
})

describe('partials', () => {
  const files = {
    'v/p.mustache': '{{>*kind}}',
    'v/near.mustache': 'near',
    'far.mustache': 'far',
    'c/card.mustache': 'card',
  }

  test('data chooses among those of the `partials` option, or else those of the same folder', async () => {
    const [nearby, offered] = [await bundle(files), await bundle(files, { options: { partials: 'c/*' } })]
    expect([nearby.page({ kind: 'near' }), offered.page({ kind: 'card' }), nearby.page({})]).toEqual([
      'near',
      'card',
      '',
    ])
    for (const kind of ['far', '../far', 'constructor']) expect(() => nearby.page({ kind })).toThrow('Unknown partial')
    expect(() => offered.page({ kind: 'near' })).toThrow('Unknown partial "near"')
  })

  test("a missing one is an error, or prints nothing under `missing: 'warn'`", () => {
    expect(thrown(() => render('\n{{>gone}}'))).toMatchObject({ code: 'missing-partial', line: 2 })
    const engine = engineOf('mustache', { missing: 'warn' })
    expect(engine.render('[{{>gone}}{{<gone}}{{/gone}}{{>*kind}}]', { kind: 'toString' })).toBe('[]')
    expect(engine.warnings).toHaveLength(2)
  })

  test.each(['', '?async'])('an imported template in the data prints as markup in %j', async (query) => {
    const { page: card } = await bundle({ 'card.mustache': '<b>{{a}}</b>' }, { query })
    const { page } = await bundle({ 'p.mustache': '{{#card}}{{card}}{{{card}}}{{/card}}{{>*card}}' }, { query })
    expect(await page({ card, a: '<' })).toBe('<b>&lt;</b>'.repeat(3))
  })
})

describe('filters', () => {
  const helpers = {
    pad: (value, width, { by = ' ' } = {}) => `${value}`.padStart(width, by),
    bold: (text) => raw(`<b>${text}</b>`),
  }

  test.each([
    ['{{n | pad 3 by="<"}}', '&lt;&lt;7'],
    ['{{ n|add n|bold }}', '<b>14</b>'],
    [`{{'a | b' | uppercase}}`, 'A | B'],
    ['{{#list | sort}}{{.}}{{/list}}{{^n | gt 9}}small{{/n | gt 9}}', '12small'],
    ['{{#first}}flag{{/first}}{{date}}{{bold}}', 'flag'],
  ])('%s', async (source, expected) => {
    expect(await printed(source, { n: 7, list: [2, 1], first: true }, { helpers })).toBe(expected)
  })

  test("an unknown one is an error, or part of a key under `missing: 'warn'`", () => {
    expect(thrown(() => render('{{a | upercase}}'))).toMatchObject({ code: 'unknown-filter', column: 7 })
    expect(render('{{a|b}}{{a|first}}', { 'a|b': 1, 'a|first': 2 }, { missing: 'warn' })).toBe('12')
  })

  test('`t` is also a section, whose message reads the contexts', async () => {
    const locales = { en: { cart: { one: '{who} has one', other: '{who} has {count} {gone}' } } }
    const data = { who: () => '<', carts: [{ count: 1 }, { count: 2 }] }
    const source = '{{#carts}}{{#t}} cart {{/t}};{{/carts}}'
    expect(await printed(source, data, { locales })).toBe('&lt; has one;&lt; has 2 {gone};')
    expect(render('{{#t}}cart{{/t}}', { t: () => (key) => `own ${key}` })).toBe('own cart')
  })
})

test('`strict` and `escape` apply', () => {
  expect(() => render('{{#gone}}{{/gone}}{{a.b}}', { a: {} }, { strict: true })).toThrow('1:19: "a.b" is missing')
  expect(render('{{a}}', { a: '</' }, { escape: false })).toBe('</')
})

test.each(['{{#a}}{{/a}}', '{{^a}}{{/a}}', '{{#o.a}}{{/o.a}}', '{{a.b}}', '{{f}}'])(
  'in development, %s refuses a promise',
  (source) => {
    const data = { a: later(1), o: { a: later(1) }, f: () => later(1) }
    expect(() => render(source, data, { development: true })).toThrow('?async')
  },
)

test.each(
  [
    ['a\n {{b', 'unclosed-tag', 2, 2],
    ['{{{b}}', 'unclosed-tag', 1, 1],
    ['\n{{#a}}', 'unclosed-tag', 2, 1],
    ['{{/a}}', 'stray-tag', 1, 1],
    ['{{#a}}{{#b}}{{/a}}', 'mismatched-tag', 1, 13],
    ['x{{#if a}}{{/if}}', 'invalid-tag', 1, 2],
    ['{{=<%%>=}}', 'invalid-tag', 1, 1],
    [`${'{{#a}}'.repeat(5)}${'x'.repeat(5_000_000)}${'{{/a}}'.repeat(5)}`, 'too-large', 1, 25],
  ].map(([source, ...place]) => [source.slice(0, 20), source, ...place]),
)('%j is refused', (_, source, code, line, column) => {
  expect(thrown(() => compile(source, { dialect: 'mustache' }))).toMatchObject({ code, line, column })
})
