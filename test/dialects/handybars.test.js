import { describe, expect, test, vi } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { rendersAll } from '../support/handybars.js'
import { engineOf, renderer, thrown } from '../support/render.js'

const render = renderer('handybars')

class Account {
  #name = 'Ada'
  get name() {
    return this.#name
  }
}

describe('the features on its page', () => {
  rendersAll([
    ['<td>{{city.name}}, {{city.land}}</td>', { city: { name: 'Graz', land: 'AT' } }, '<td>Graz, AT</td>'],
    ['{{#sale}}on{{/sale}}|{{#gone}}off{{/gone}}', { sale: { until: 5 } }, 'on|'],
    ['{{twice "ho"}}', { twice: (text) => text + text }, 'hoho'],
    [`{{#each [ 'north' 7 last ]}}{{this}};{{/each}}`, { last: 'z' }, 'north;7;z;'],
    ['{{seats[ticket.row].price}}', { seats: { c: { price: 9 } }, ticket: { row: 'c' } }, '9'],
    ['{{#with pet}}{{name}} of {{@parent.name}}{{/with}}', { name: 'Ida', pet: { name: 'Rex' } }, 'Rex of Ida'],
    ['{{#each m}}{{@key}}{{this}}{{/each}}', { m: new Map([['k', 1]]) }, 'k1'],
    ['{{#each s}}{{@key}}{{this}}{{/each}}', { s: new Set(['a', 'b']) }, '0a1b'],
    ['{{#each o}}{{@key}}{{@index}}{{this}}{{/each}}', { o: { p: 'x', q: 'y' } }, 'p0xq1y'],
    ['{{badge}}', { n: 3 }, '[3]', { partials: { badge: '[{{n}}]' } }],
    [' {{#if a}}\n x\n {{/if}}\n', { a: 1 }, ' \n x\n \n'],
  ])
})

describe('values and contexts', () => {
  rendersAll([
    ['{{a}}|{{b}}|{{c}}|{{d}}|{{e}}|{{f.g}}', { a: 0, b: false, c: null, d: true }, '0|||true||'],
    ['{{größe}} {{a[k].first-name}}', { größe: 1, k: 0, a: [{ 'first-name': 'Jo' }] }, '1 Jo'],
    ['{"n":{{n}}} {{elsewhere}}', { n: 1, elsewhere: 2 }, '{"n":1} 2'],
    ['{{a.b[k]}} {{a[(add 0 1)]}} {{a[a.b[k]]}}', { a: { b: [1], 1: 'one' }, k: 0 }, '1 one one'],
    ['{{#each [ (add 1 1) a[0] [ 3 ] ]}}{{this}}{{/each}}', { a: ['x'] }, '2x3'],
    ['{{#each rows}}{{this[1]}};{{/each}}', { rows: [['a', 'b'], ['c']], 1: 'outer' }, 'b;;'],
    ['{{#each xs}}{{link}}{{this.length}}{{/each}}', { xs: ['abc'], link: '/' }, '/3'],
    [
      '{{#each xs n=1}}{{#with this n=2}}{{n}}{{@parent.n}}{{@root.n}}{{/with}}{{/each}}',
      { xs: [{ a: 1 }], n: 0 },
      '210',
    ],
    ['{{#each a}}{{#each b}}{{@parent.@key}}{{@key}}{{/each}}{{/each}}', { a: { x: 1, y: 1 }, b: { z: 1 } }, 'xzyz'],
    ['{{#each a}}{{@key}}{{/each}}{{#each b}}{{@key}}{{/each}}', { a: { x: 1 }, b: { z: 1 } }, 'xz'],
    ['{{#count}}some{{/count}}{{#each count}}x{{/each}}{{#each o}}x{{/each}}', { count: 0, o: {} }, ''],
    ['{{#xs}}there{{/xs}} {{#if xs}}full{{else}}empty{{/if}}', { xs: [] }, 'there empty'],
    ['{{#a[k]}}y{{/a}}{{#a[k].b}}y{{/a[k].b}}', { a: [{ b: 1 }], k: 0 }, 'yy'],
    ['{{#with user}}{{name}}{{/with}}{{#each user}}{{name}}{{/each}}', { user: new Account() }, 'AdaAda'],
    [
      '{{#each xs}}{{o.a}}{{@parent.o.a}}{{/each}}',
      { o: { a: 1 }, xs: [{ o: {} }, { o: null }, { o: { a: 2 } }] },
      '11121',
    ],
    ['{{@env["a-b"].c}} {{xs.[0]}} {{stringify @first}}', { 'a-b': { c: 1 }, xs: [2] }, '1 2 '],
    ['{{{#if a}}}y{{{else}}}n{{{/if}}}', {}, 'n'],
  ])

  test('@key follows data that changed between renders', () => {
    const [engine, o] = [engineOf('handybars'), { a: 1 }]
    const keys = () => engine.render('{{#each o}}{{@key}}{{/each}}', { o })
    expect(keys()).toBe('a')
    o.b = 2
    expect(keys()).toBe('ab')
  })
})

describe('helpers', () => {
  const bold = ({ fn }) => raw(`<b>${fn()}</b>`)
  const own = (...args) => `own${args.at(-1).arguments.length}`
  const times = (count, { fn, inverse }) =>
    count ? raw(Array.from({ length: count }, (_, index) => fn(index).value).join('')) : inverse()

  rendersAll([
    ['{{#times 2}}<{{this}}{{x}}>{{/times}}', { x: '&' }, '<0&amp;><1&amp;>', { helpers: { times } }],
    ['{{#times 0}}a{{else}}<{{x}}>{{/times}}', { x: '&', times }, '<&amp;>'],
    ['{{#each xs}}{{#bold}}{{this}}{{/bold}}{{/each}}', { xs: ['<'] }, '<b>&lt;</b>', { helpers: { bold } }],
    [
      '{{#with u n=4}}{{f 1 k=2}}{{/with}}',
      { u: { x: 3 }, f: (a, o) => [a, o.hash.k, o.ctx.x, o.resolve('n'), o.fn] },
      '1,2,3,4,',
    ],
    ['{{if 1}} {{#each 1}}x{{/each}} {{add 1 2}}', {}, 'own1 own1 own2', { helpers: { if: own, each: own, add: own } }],
    ['{{#append "a"}}x{{/append}} {{raw 1}}', {}, 'own1 own1', { helpers: { append: own, raw: own } }],
    ['{{date}} {{date 1}}', { date: 'today' }, 'today own1', { helpers: { date: own } }],
    ['{{#each rows}}{{map 1}}{{/each}}', { rows: [[1]] }, 'own1', { helpers: { map: own } }],
    [
      '{{add 1 2}} {{#gt 1 2}}x{{/gt}} {{join 1}} {{append 1}}',
      { add: own, gt: own, join: own, append: own },
      'own2 own2 own1 own1',
    ],
    ['{{#each xs}}{{#first 2}}{{this}}{{/first}}{{/each}}', { xs: [{}], first: times }, '01'],
    ['{{length xs}} {{date}} {{pi}} {{log}}', { xs: [1], length: 9, pi: 'tart', log: 'oak' }, '1  tart oak'],
    ['{{#reverse}}back{{/reverse}}{{#replace}}new{{/replace}}', { reverse: true, replace: false }, 'back'],
    ['{{#each rows}}{{join this "-"}} {{slice this 1}}{{/each}}', { rows: [[1, 2]] }, '1-2 2'],
    ['{{#each maps}}{{keys this}}{{/each}}', { maps: [new Map([['k', 1]])] }, 'k'],
    ['{{filter [ 1 2 3 ] big}}', {}, '2,3', { helpers: { big: (n) => n > 1 } }],
    ['[{{nowhere 1}}]', {}, '[]', { missing: 'warn' }],
  ])

  test('log prints nothing and shows its arguments, or the context', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    expect(render('{{log a 2}}{{log}}', { a: 1 })).toBe('')
    expect(log.mock.calls).toEqual([[1, 2], [{ a: 1 }]])
    log.mockRestore()
  })

  test('t follows the locale of the render', async () => {
    const locales = { en: { hi: 'Hi {who}' }, de: { hi: 'Hallo {who}' } }
    const engine = engineOf('handybars', { locales })
    const source = '{{t "hi" who=x}} {{uppercase (t key user)}}'
    const data = { x: '<', key: 'hi', user: { who: 'jo' } }
    expect(engine.render(source, data)).toBe('Hi &lt; HI JO')
    expect(await engine.renderAsync(source, data, { locale: 'de' })).toBe('Hallo &lt; HALLO JO')
  })

  test('renderAsync waits for helpers, and for promises anywhere in the data', async () => {
    const later = async (value) => value
    const engine = engineOf('handybars', { helpers: { later, wrap: async ({ fn }) => raw(`[${fn()}]`) } })
    const source = `{{later x}} {{#if (later 0)}}y{{else}}n{{/if}} {{#wrap}}{{o.a}}{{/wrap}} {{join xs "+"}} {{now}}`
    const data = { x: '<', o: later({ a: later('&') }), xs: [later(1), 2], now: async () => '>' }
    expect(await engine.renderAsync(source, data)).toBe('&lt; n [&amp;] 1+2 &gt;')
  })
})

describe('escaping', () => {
  const x = `<&"'>`
  const once = '&lt;&amp;&quot;&#39;&gt;'

  rendersAll([
    ['{{x}} {{{x}}} {{raw x}} {{xs}}', { x, xs: [x] }, `${once} ${x} ${x} ${once}`],
    ['{{f}} {{{f}}} {{f 1}} {{{f 1}}}', { f: () => x }, `${once} ${x} ${once} ${x}`],
    ['{{#a}}{{#a}}<{{x}}>{{/a}}{{/a}} {{{#a}}}{{x}}{{{/a}}}', { a: 1, x }, `<${once}> ${once}`],
    ['{{#each o}}{{@key}}{{/each}}', { o: { [x]: 1 } }, once],
    [
      '{{join xs "<br>"}} {{join xs x}} {{join xs (raw "<hr>")}}',
      { x, xs: [x, 1] },
      `${once}<br>1 ${once}${once}1 ${once}<hr>1`,
    ],
    [
      '{{#replace "a" "b"}}a{{x}}{{/replace}} {{{#replace "i" "b"}}}<i>{{x}}{{{/replace}}}',
      { x },
      `b${once} <b>${once}`,
    ],
    ['{{#urldecode}}{{u}}{{/urldecode}}', { u: '%3C' }, '&lt;'],
    ['{{#uppercase}}<a href="/b">c&nbsp;{{x}}</a>{{/uppercase}}', { x }, `<a href="/b">C&nbsp;${once}</a>`],
    ['{{#ucwords}}{{a}}{{/ucwords}}', { a: '<b \uffff & c' }, '&lt;B \uffff &amp; C'],
    ['<a href="{{safeUrl u}}">{{scriptJson o}}', { u: 'javascript:x', o: '<' }, '<a href="about:invalid">"\\u003c"'],
    [
      '{{x}} {{#a}}{{x}}{{/a}} {{join [ x x ] x}}{{no}}',
      { x, a: 1, no: false },
      `${x} ${x} ${x}${x}${x}`,
      { escape: false },
    ],
    ['{{#reverse}}&lt;{{/reverse}}', {}, ';tl&', { escape: false }],
  ])
})

describe('JSON is only ever data', () => {
  const partials = { box: '[{{@partial-block}}]' }
  const parsed = (cases) => cases.map(([source, json, html]) => [source, JSON.parse(json), html, { partials }])

  rendersAll(
    parsed([
      [
        '{{a}} {{{a}}} {{b}}',
        '{"a":{"$raw":"<b>"},"b":{"value":"<b>"}}',
        '[object Object] [object Object] [object Object]',
      ],
      [
        '{{#each o}}{{@key}}={{this}};{{/each}}',
        '{"o":{"constructor":1,"values":2,"length":0}}',
        'constructor=1;values=2;length=0;',
      ],
      ['{{#each o}}{{@key}}{{this}}{{/each}}', '{"o":{"__proto__":1}}', '__proto__1'],
      ['{{#with a}}{{#with b}}{{@parent.n}}{{/with}}{{/with}}', '{"n":0,"a":{"@hash":true,"n":1,"b":{"n":2}}}', '1'],
      ['{{@partial-block}}{{#box}}body{{/box}}', '{"@partial-block":"<b>"}', '[body]'],
      ['{{#with a}}{{@index}}{{@root.n}}{{/with}}', '{"n":1,"$stack":[{"n":2}],"a":{"@index":5}}', '1'],
      [
        '{{o[a]}}{{o[b]}}{{get o a}}{{this[b]}}{{s[a]}}{{#o[a]}}y{{/o}}',
        '{"o":{},"s":"x","a":"constructor","b":"__proto__"}',
        '',
      ],
      ['{{#block name}}none{{/block}}', '{"name":"constructor"}', 'none'],
    ]),
  )
  rendersAll([
    ['{{#each o}}{{@key}}{{/each}}{{#if e}}y{{/if}}', { o: { __proto__: null, k: 1 }, e: Object.create(null) }, 'k'],
    ['[{{f k}}]', { k: 'constructor.name', f: (path, { resolve }) => resolve(path) }, '[]'],
  ])
})

describe('errors', () => {
  test.each(['{{a.b}}', '{{{a.b}}}', '{{#each [ 1 ]}}{{a.b}}{{/each}}'])(
    'strict names the path in %s',
    async (source) => {
      const engine = engineOf('handybars', { strict: true })
      expect(() => engine.render(`\n${source}`, { a: {} })).toThrow(/template:2:\d+: "a.b" is missing/)
      await expect(engine.renderAsync(source, { a: {} })).rejects.toThrow('"a.b" is missing')
    },
  )

  rendersAll([
    ['{{#a}}x{{/a}}{{#if a.b}}x{{/if}}{{#each a}}x{{/each}}{{not a}}{{n}}', { n: null }, 'true', { strict: true }],
  ])

  test('an unknown helper throws with its place and the nearest name', () => {
    expect(() => render('\n {{upercase 1}}')).toThrow(
      'template:2:4: Unknown helper "upercase". Did you mean "uppercase"?',
    )
    expect(() => render('{{t "hi"}}')).toThrow('`locales`')
  })

  test.each([
    ['a\n{{#each [ 1 2 ]}}', 'unclosed-tag', '2:1', '{{/each}}'],
    ['a {{name', 'unclosed-tag', '1:3', '}}'],
    ['{{f "a}}', 'unclosed-tag', '1:5', '"'],
    ['{{#if a}}\n{{/each}}', 'mismatched-tag', '2:1', '{{/if}}'],
    ['a{{/if}}', 'stray-tag', '1:2', '{{/if}}'],
    ['a{{/if', 'stray-tag', '1:2', '{{/if'],
    ['{{else}}', 'stray-tag', '1:1', '{{else}}'],
    ['{{#a}}{{else}}{{else}}{{/a}}', 'invalid-tag', '1:15', 'already'],
    ['{{#if a}}{{else if b}}{{/if}}', 'invalid-tag', '1:10', '{{#if}}'],
    ['{{#if}}{{/if}}', 'invalid-tag', '1:1', '{{#if value}}'],
    ['{{gt 1}}', 'invalid-tag', '1:1', 'at least 2'],
    ['{{f (g 1}}', 'invalid-tag', '1:9', ')'],
    ['{{> row}}', 'invalid-tag', '1:3', '`partials`'],
    ['{{#*inline "a"}}{{/inline}}', 'invalid-tag', '1:4', 'inline partials'],
    ['{{../a}}', 'invalid-tag', '1:3', '@parent'],
    ['{{~a}}', 'invalid-tag', '1:3', 'whitespace'],
    ['{{! note }}', 'invalid-tag', '1:3', 'comments'],
    ['{{#each xs as |x|}}{{/each}}', 'invalid-tag', '1:15', 'Write this'],
    ['{{#content name}}{{/content}}', 'invalid-tag', '1:1', 'quoted'],
    ['{{#content "a" "after"}}{{/content}}', 'invalid-tag', '1:1', '"append"'],
    ['{{#extend "nowhere"}}{{/extend}}', 'missing-partial', '1:1', 'nowhere'],
  ])('%j is %s at %s', (source, code, place, words) => {
    const error = thrown(() => render(source))
    expect([error.code, `${error.line}:${error.column}`]).toEqual([code, place])
    expect(error.message).toContain(words)
  })
})

test('a helper that returns { value } gives that value, as data', async () => {
  const source = '{{wrap s}}{{{wrap s}}}{{lone}}{{add (wrap 1) 1}}{{#with (first rows)}}{{value}}{{/with}}'
  const data = { s: '<', wrap: (value) => ({ value }), lone: () => ({ value: '>' }), rows: [{ value: 'v' }] }
  const engine = engineOf('handybars')
  expect(engine.render(source, data)).toBe('&lt;<&gt;2v')
  expect(await engine.renderAsync(source, { ...data, wrap: async (value) => ({ value }) })).toBe('&lt;<&gt;2v')
})
