import { describe, expect, test, vi } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { renderWithDustjs } from '../support/dustjs.js'
import { engineOf, renderer, thrown } from '../support/render.js'

const render = renderer('dust')

class Cart {
  #items = [2, 3]
  lines = [{}, {}]
  get count() {
    return this.#items.length
  }
  total() {
    return this.#items[0] + this.#items[1]
  }
}

describe.each([
  ['a small template', ''],
  ['a large one', `{!${'-'.repeat(3000)}!}`],
])('%s agrees with dustjs', (_, padding) => {
  test.each([
    ['{count} {total} {#lines}{total}{/lines} {#total}{.}{/total}', () => new Cart()],
    [
      '{cart.total} {#o sum=cart.total}{sum}{/o} {>show v=cart.total/} {@eq key=cart.total value=5}five{/eq}',
      () => ({ cart: new Cart(), o: {} }),
    ],
    ['{#o}{f}|{?f}y{/f}|{#f}y{:else}n{/f}{/o}', () => ({ f: 'outer', o: { f: () => undefined } })],
    ['{f}{#fs}{.}{/fs}', () => ({ f: () => () => '<', fs: [() => 1, () => 2] })],
    ['{#xs}{length}{link}{.length}{/xs}', () => ({ xs: ['abc'], length: 'L', link: 'K' })],
    ['{#xs}x{$idx}{/xs}', () => ({ xs: Array.from({ length: 2 }) })],
    ['{a.b}|{n.b}|{d}|{nan}', () => ({ a: 0, n: null, d: { toString: () => '<', valueOf: () => 1 }, nan: NaN })],
    ['{m[0][1]} {#o n=1.05 k=-0.5}{n} {k}{/o}', () => ({ m: [[1, 2]], o: {} })],
    ['a{>show\n v=1/}\n{>show\n v=2/}', () => ({})],
    ['{?a}{<b}1{/b}{:else}{<b}2{/b}{/a}{+b/}', () => ({})],
    ['{@lt key=a value="2020-02-01" type="date"}before{/lt}', () => ({ a: new Date('2020-01-01') })],
    ['{#xs}{@contextDump key="full"/}{/xs}', () => ({ xs: [{ s: '<', f: (a, b) => a + b }] })],
    ['{@select key=a}{>choices/}{@none}-{/none}{/select}', () => ({ a: 2 })],
    ['{#a}{#a}{#a}{#a}{#a}{#a}{top}{/a}{/a}{/a}{/a}{/a}{/a}', () => ({ top: 1, a: {} })],
    ['{o|js|s} {s|j|s} {json|jp} {%esc:uc}{s}{/esc}', () => ({ o: ['<\u2028'], s: '"\'/\\\n\t', json: '[1,2]' })],
  ])('%s', async (source, data) => {
    const partials = { show: '({v})', choices: '{@eq value=1}one{/eq}{@eq value=2}two{/eq}{@gt value=0}more{/gt}' }
    expect(render(source + padding, data(), { partials })).toBe(await renderWithDustjs(source, data(), { partials }))
  })
})

test('rendering leaves the data as it was', () => {
  const data = { xs: [{ ys: [1] }] }
  expect(render('{#xs}{#ys}{$idx}{/ys}{/xs}{@size key=./}', data)).toBe('01')
  expect(data).toStrictEqual({ xs: [{ ys: [1] }] })
})

test('a template can be handed to map, or called with nothing', () => {
  const engine = engineOf('dust')
  expect([engine.render('a{b}{#c}x{/c}'), engine.render('a{b}', null)]).toEqual(['a', 'a'])
})

describe('own helpers', () => {
  test('get their parameters as plain values, and their result is escaped once', () => {
    const echo = vi.fn(({ text }) => text)
    expect(render('{@echo text="{a}!" n=1 o=o f=f/}', { a: '<', o: [1], f: () => 2 }, { helpers: { echo } })).toBe(
      '&lt;!',
    )
    expect(echo.mock.calls[0][0]).toEqual({ text: '<!', n: 1, o: [1], f: 2 })
  })

  test('get a parameter named __proto__ as any other', () => {
    const keys = (params) => `${Object.keys(params)} ${params.x}`
    expect(render('{@keys a=1 __proto__=o b=2/}', { o: { x: 1 } }, { helpers: { keys } })).toBe(
      'a,__proto__,b undefined',
    )
  })

  test('render their bodies, in the current context or another', () => {
    const helpers = {
      pick: ({ on }, { body, else: other }) => (on ? body() : other()),
      pair: (_, { bodies, context, get }) =>
        raw(`${bodies.block({ n: context.n + 1 })}/${bodies.second()}/${get('up.x')}`),
    }
    const source =
      '{#o}{@pick on=n}<b>{s}</b>{:else}no{/pick}{@pick}y{:else}no{/pick} {@pair}{n}{:second}{n}{/pair}{/o}'
    expect(render(source, { o: { n: 1 }, s: '<', up: { x: 'X' } }, { helpers })).toBe('<b>&lt;</b>no 2/1/X')
  })

  test('override built-in helpers and filters', () => {
    expect(render('{@eq/}{a|u}', { a: 1 }, { helpers: { eq: () => 'mine', u: () => 'too' } })).toBe('minetoo')
  })

  test('take the filters parameter', () => {
    expect(render('{@tag filters="s"/}{@tag filters="uc"/}', {}, { helpers: { tag: () => '<' } })).toBe('<%3C')
  })
})

test('the kit serves as filters and helpers', () => {
  const source = '{a|uppercase} {@add x=1 y=n/} {@even n=n}even{:else}odd{/even} {@reverse xs=xs}{.}{/reverse}'
  expect(render(source, { a: 'a<', n: 2, xs: [1, 2] })).toBe('A&lt; 3 even 21')
})

test(`with missing: 'warn', what Dust does not know does what it does in Dust`, () => {
  const engine = engineOf('dust', { missing: 'warn' })
  expect(engine.render('{@nope}x{/nope}{a|nope}{a|uppercase}{?no}{>gone/}{/no}', { a: 'a' })).toBe('aa')
  expect(engine.warnings.map(({ code }) => code)).toEqual([
    'unknown-helper',
    'unknown-filter',
    'unknown-filter',
    'missing-partial',
  ])
  expect(() => engine.render('{>gone/}')).toThrow('Unknown partial "gone"')
})

test('strict refuses to print a missing value, but not to test one or to print null', () => {
  expect(render('{?a}x{/a}{#a}x{/a}{@eq key=a value=1}x{/eq}{n}', { n: null }, { strict: true })).toBe('')
  expect(() => render('\n{#xs}{a.b|uc}{/xs}', { xs: [1] }, { strict: true })).toThrow('template:2:6: "a.b" is missing')
})

test('escape: false drops only the automatic filter', () => {
  expect(render('{a}{a|h}{%esc}{a}{/esc}', { a: '<' }, { escape: false })).toBe('<&lt;&lt;')
})

test.each([
  ['a\n {#list}x', 'unclosed-tag', 2, 2, '{/list}'],
  ['{#a}\n{?b}{/a}', 'mismatched-tag', 2, 5, '{/b}'],
  ['x{/a}', 'stray-tag', 1, 2, 'remove'],
  ['{:else}', 'stray-tag', 1, 1, 'remove'],
  ['{>header}', 'invalid-tag', 1, 1, '/}'],
  ['p{#nav a{top:0}}', 'invalid-tag', 1, 2, '{`'],
  ['{>rows/b/}', 'invalid-tag', 1, 1, '"path/name"'],
  ['{@t key="a"/}', 'unknown-helper', 1, 1, '`locales`'],
  ['{@selct/}', 'unknown-helper', 1, 1, '"select"'],
  ['{a|ucc}', 'unknown-filter', 1, 4, '"uc"'],
])('%j is an error with a place and a fix', (source, code, line, column, fix) => {
  expect(thrown(() => render(source))).toMatchObject({ code, line, column, fix: expect.stringContaining(fix) })
})

test('safeUrl and scriptJson see quoted parameters and empty values', async () => {
  const engine = engineOf('dust', { partials: { link: '{url|safeUrl} {url|scriptJson}' } })
  const source = '{>link url="{a}"/}'
  expect(engine.render(source, { a: 'javascript:a()' })).toBe('about:invalid "javascript:a()"')
  expect(await engine.renderAsync(source, { a: Promise.resolve('javascript:a()') })).toBe(
    'about:invalid "javascript:a()"',
  )
  expect(engine.render(source, { a: '/?a&b' })).toBe('/?a&amp;b "/?a\\u0026b"')
  expect(engine.render('{a|scriptJson} {b|scriptJson} {c|scriptJson}', { a: false, b: [] })).toBe('false [] null')
})
