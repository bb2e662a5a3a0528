import Handlebars from 'handlebars'
import { describe, expect, test, vi } from 'vitest'
import { createFrame, Exception, raw, SafeString, Utils } from '../../runtime/index.ts'
import { compile } from '../../src/entries/compiler.ts'
import { bundle } from '../support/bundlers.js'
import { engineOf, renderer, thrown } from '../support/render.js'

const render = renderer('handlebars')

/** Renders with both, and expects the same. */
async function expectSame(source, data, { helpers = {}, partials = {}, strict } = {}) {
  const original = Handlebars.create()
  original.registerHelper(helpers)
  original.registerPartial(partials)
  const expected = original.compile(source, { strict })(data)
  const engine = engineOf('handlebars', { helpers, partials, strict, missing: 'warn' })
  expect(engine.render(source, data)).toBe(expected)
  expect(await engine.renderAsync(source, data)).toBe(expected)
}

const describeCall = function (...args) {
  const { name, hash, fn, inverse } = args.pop()
  return `${name}${JSON.stringify([args, hash])}${fn?.(this)}${inverse?.(this)}`
}

test.each([
  ['{{v}}{{{v}}}{{&v}}', { v: `&<>"'\`=` }],
  ['{{a}} {{b}} {{c}} {{d}} :{{{d}}}', { a: false, b: 0, c: [1, ['<']], d: { valueOf: () => 1, toString: () => 's' } }],
  ['{{"a b"}} {{[a b]}} {{12}} {{true}} {{this.[this]}} {{[]}}', { 'a b': 1, 12: 2, true: 3, this: 4 }],
  ['{{#each o}}{{@key}}{{@index}}{{@last}}{{this}}{{/each}}', { o: { '': 1, b: 2 } }],
  ['{{#each m as |pair at|}}{{pair.[1]}}{{at}}{{/each}}', { m: new Map([['a', 1]]) }],
  ['{{#each o as |v index|}}{{@index}}{{/each}}', { o: { key: 1 } }],
  ['{{#each rows}}{{#each this}}{{../length}}{{/each}}{{/each}}', { rows: [['a'], ['a', 'b']] }],
  ['{{#each xs}}{{#if true}}{{this}}{{../v}}{{/if}}{{/each}}', { xs: [null, undefined], v: 1 }],
  ['{{#with -1}}{{a}}{{this}}{{/with}}', {}],
  ['{{@root.n.x}}|{{n.x}}', { n: 0 }],
  ['{{#each xs}}{{link}}{{../xs.pop}}{{trim}}{{/each}}{{d.getTime}}{{f.call}}', { xs: ['a'], d: new Date(), f() {} }],
  ['{{../lookup this "a"}}{{#lookup this "b"}}x{{/lookup}}', { a: '<', b: '<' }],
  ['a\n  {{#if x}}\n1\n  {{else if y}}\n2\n  {{else}}\n3\n  {{/if}}\nb', {}],
  ['\\{{a}} \\\\{{a}} \\{{a}}\\{{a}}', { a: 1 }],
])('as in the original: %s', (source, data) => {
  vi.spyOn(Handlebars.logger, 'log').mockImplementation(() => {})
  return expectSame(source, data)
})

describe('helpers', () => {
  test.each([
    ['{{h a=1 b=2 a=3 c=undefined}}{{h n.x u.x}}{{@h}}{{this.h}}', { h: describeCall }],
    ['{{#if 1}}a{{else}}b{{/if}}', { if: describeCall }],
    ['{{#xs}}a{{/xs}}{{#each 1 2}}b{{/each}}', { each: (...args) => `${args.length}${args.at(-1).fn()}` }],
    ['{{a}}{{a 1}}{{a.b 1}}{{a.b}}{{#a}}x{{/a}}', { helperMissing: describeCall }],
    ['{{#xs}}a{{/xs}}{{#./xs}}b{{/./xs}}', { blockHelperMissing: describeCall }],
    ['{{#h as |a b|}}{{else}}{{/h}}', { h: ({ fn, inverse }) => `${fn.blockParams}${inverse.blockParams}` }],
    ['{{h this "xs"}}{{h xs "pop"}}', { h: (owner, key, options) => options.lookupProperty(owner, key) }],
    ['{{absent a=1}}{{#absent a=1}}x{{/absent}}{{h (absent)}}', { h: describeCall }],
    ['{{version}}', { version: '<1>' }],
  ])('are called as the original calls them: %s', (source, helpers) =>
    expectSame(source, { n: null, xs: [1], h: 'data' }, { helpers }),
  )

  test('unless calls the helper that replaces if', () => {
    const helpers = { if: (value, { fn, inverse }) => (value === 'yes' ? fn() : inverse()) }
    return expectSame('{{#unless "no"}}a{{else}}b{{/unless}}', {}, { helpers })
  })

  test('a block that a helper keeps can be rendered later', () => {
    const helpers = {
      keep: (name, { fn, data }) => void (data.root[name] = fn),
      use: (name, { data }) => data.root[name]({ v: '<' }),
    }
    return expectSame(
      '{{#each xs}}{{#keep "k"}}{{v}}{{../this}}{{/keep}}{{/each}}{{{use "k"}}}',
      { xs: [1] },
      { helpers },
    )
  })

  test('what has toHTML is markup, and our SafeString is in every dialect', () => {
    const data = { a: new Handlebars.SafeString('<a>'), b: new SafeString('<b>'), c: raw('<c>'), d: { toHTML: '<d>' } }
    expect(render('{{a}}{{b}}{{c}}{{d}}{{{b}}}', data)).toBe('<a><b><c>[object Object]<b>')
    expect(renderer('ejs')('<%= b %>', data)).toBe('<b>')
  })

  test('the runtime has what helpers take from Handlebars', () => {
    for (const value of [0, '', null, undefined, false, [], [0], {}, '`=', Number.NaN, new SafeString('<')]) {
      for (const name of ['isEmpty', 'isArray', 'isFunction', 'escapeExpression'])
        expect(Utils[name](value)).toBe(Handlebars.Utils[name](value))
    }
    expect(createFrame({ a: 1 })).toEqual(Handlebars.createFrame({ a: 1 }))
    expect(Utils.extend({ a: 1 }, null, { b: 2 })).toEqual({ a: 1, b: 2 })
    expect(Utils.toString.call([])).toBe('[object Array]')
    expect(new Exception('no')).toMatchObject({ message: 'no' })
  })

  test('a module of helpers runs with only its import changed', async () => {
    const files = {
      'page.hbs': '{{#times 2}}{{link-to @index}}{{/times}}',
      'helpers.js': `import * as Handlebars from 'unplugin-templates/runtime'
        export function times(count, options) {
          const data = Handlebars.createFrame(options.data)
          return Array.from({ length: count }, (_, index) => options.fn(this, { data: Object.assign(data, { index }) })).join('')
        }
        function linkTo(id) { return new Handlebars.SafeString('<a>' + Handlebars.Utils.escapeExpression(this.v + id)) }
        export { linkTo as 'link-to' }`,
    }
    const { page } = await bundle(files, { options: { helpers: './helpers.js' } })
    expect(page({ v: '=' })).toBe('<a>&#x3D;0<a>&#x3D;1')
  })

  test('an unknown one stops the build, or with missing: warn is looked for in the data', () => {
    expect(thrown(() => render('\n {{uppercas v}}')).message).toMatch(
      /2:4: Unknown helper "uppercas"\. Did you mean "uppercase"/,
    )
    const engine = engineOf('handlebars', { missing: 'warn' })
    expect(engine.render('{{uppercase 1}}', { uppercase: (n) => n + 1 })).toBe('2')
    expect(() => engine.render('{{uppercase 1}}', {})).toThrow('1:1: Missing helper: "uppercase"')
    expect(render('{{this.f 1}}{{@root.f 2}}', { f: (n) => n })).toBe('12')
  })

  test('the kit is there for calls with arguments, and a lone name stays the data', () => {
    const data = { date: 'd', xs: [3, 1], s: '<a=b' }
    expect(render('{{date}} {{uppercase s}} {{#if (gt 2 1)}}y{{/if}}', data)).toBe('d &lt;A&#x3D;B y')
    expect(render('{{#sort xs}}{{@index}}{{.}}{{/sort}} {{#join xs "<br>"}}{{.}}{{/join}}', data)).toBe('0113 3<br>1')
    expect(render('{{#gt 1 2}}a{{else}}b{{/gt}} {{#replace "a" "c"}}{{s}}{{/replace}}', data)).toBe('b &lt;c&#x3D;b')
  })

  test('log writes to the console at its level', () => {
    const [info, error] = ['info', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}))
    expect(render('{{log v 1}}{{log 2 level="error"}}{{log 3 level="debug"}}', { v: 'a' })).toBe('')
    expect([info.mock.calls, error.mock.calls]).toEqual([[['a', 1]], [[2]]])
    vi.restoreAllMocks()
  })
})

describe('classes', () => {
  class User {
    #name = 'Ada'
    get name() {
      return this.#name
    }
    greet() {
      return `Hi ${this.#name}`
    }
    values() {
      return [this.#name]
    }
  }
  const data = { user: new User(), xs: [1] }

  test.each([
    ['{{user.name}} {{user.greet}} {{#each user.values}}{{.}}{{/each}}', 'Ada Hi Ada Ada'],
    ['{{#with user}}{{greet}} {{#each ../xs}}{{../greet}}{{/each}}{{/with}}', 'Hi Ada Hi Ada'],
    ['{{user.greet 1}} {{> part user a=1}}', 'Hi Ada Ada Hi Ada 1'],
    ['{{lookup user "name"}}|{{lookup user "greet"}}|{{user.constructor.name}}|{{user.__proto__}}', 'Ada|||'],
  ])('%s', (source, expected) => {
    expect(render(source, data, { partials: { part: '{{name}} {{greet}} {{a}}' } })).toBe(expected)
  })
})

describe('strict', () => {
  test.each([
    '{{a}}{{o.a}}{{#if absent}}{{/if}}{{h absent k=o.absent}}',
    '{{#each xs as |x|}}{{x.absent}}{{@index}}{{/each}}',
  ])('allows %s', (source) =>
    expectSame(source, { a: undefined, o: { a: null }, xs: [{}] }, { strict: true, helpers: { h: describeCall } }),
  )

  test.each(['{{b}}', '{{o.b}}', '{{#b}}{{/b}}', '{{@b}}', '{{#if absent.b}}{{/if}}', '{{o.b 1}}'])(
    'throws for %s',
    (source) => {
      expect(() => Handlebars.compile(source, { strict: true })({ o: {} })).toThrow('b')
      expect(() => render(source, { o: {} }, { strict: true })).toThrow(/^template:1:\d+: "b" not defined in/)
    },
  )

  test('with compat, some context must have the key', () => {
    const options = { strict: true, handlebars: { compat: true } }
    expect(render('{{#o}}{{a}}{{n}}{{/o}}', { o: {}, a: 1, n: null }, options)).toBe('1')
    expect(() => render('{{#o}}{{b}}{{/o}}', { o: {} }, options)).toThrow('"b" not defined in')
  })
})

test.each([
  ['a\n{{#if a}}', 'unclosed-tag', 2, 1, '{{/if}}'],
  ['{{#if a}}{{/each}}', 'mismatched-tag', 1, 10, '{{/if}}'],
  ['a {{else}}', 'stray-tag', 1, 3, 'open block'],
  ['{{#a}}{{else}}{{else}}{{/a}}', 'invalid-tag', 1, 15, 'Remove it'],
  ['{"a":{{a}}}', 'invalid-tag', 1, 9, 'Put a space'],
  ['{{list.0}}', 'invalid-tag', 1, 8, 'list.[0]'],
  ['{{a/../b}}', 'invalid-tag', 1, 3, 'Invalid path'],
  ['{{h a=1 b}}', 'invalid-tag', 1, 9, 'no name first'],
  ['{{#if a b}}{{/if}}', 'invalid-tag', 1, 1, 'exactly one argument'],
  ['{{if a}}', 'invalid-tag', 1, 1, '{{#if value}}'],
  ['{{* deco}}', 'invalid-tag', 1, 1, 'decorator "deco"'],
  ['{{#*deco}}{{/deco}}', 'invalid-tag', 1, 1, 'decorator "deco"'],
  ['{{!-- a }}', 'unclosed-tag', 1, 1, '--}}'],
  ['{{{{a}}}} b', 'unclosed-tag', 1, 1, '{{{{/a}}}}'],
  ['{{> p a b}}', 'invalid-tag', 1, 9, 'only one context'],
])('%s is refused', (source, code, line, column, hint) => {
  const error = thrown(() => compile(source, { dialect: 'handlebars' }))
  expect(error).toMatchObject({ code, line, column })
  expect(error.message).toContain(hint)
})

test('a name, a branch and a loop need no options and no frame', () => {
  const { code } = compile('{{#each xs}}{{#if a.b}}{{@index}}{{../c}}{{/if}}{{/each}}', { dialect: 'handlebars' })
  expect(code).not.toMatch(/hbsOptions|hbsData|createFrame/)
})
