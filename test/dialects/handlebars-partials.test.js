import { describe, expect, test } from 'vitest'
import { bundle } from '../support/bundlers.js'
import { textOf } from '../support/pending.js'
import { engineOf } from '../support/render.js'

const build = async (files, options) => (await bundle(files, { options })).page

describe('inline partials', () => {
  const files = {
    'pages/home.hbs': '{{#> layouts/section}}{{#*inline "content"}}{{v}}{{/inline}}{{/layouts/section}}',
    'layouts/section.hbs': '{{#> base}}{{#*inline "content"}}<p>{{> content}}</p>{{/inline}}{{/base}}',
    'layouts/base.hbs': '{{#> head}}none{{/head}}<main>{{> content}}</main>',
  }

  test('fill a layout, which needs no file of that name', async () => {
    expect((await build(files))({ v: '<' })).toBe('none<main><p>&lt;</p></main>')
  })

  test('one in the block of a partial does not replace that partial', async () => {
    const page = await build({
      'p.hbs': '{{#> a}}{{#*inline "a"}}in{{/inline}}{{/a}}',
      'a.hbs': '[{{#if v}}{{> a}}{{/if}}]',
    })
    expect(page({ v: 1 })).toBe('[in]')
  })

  test('a name that no template defines stops the build', async () => {
    await expect(build({ ...files, 'layouts/base.hbs': '{{> contnet}}' })).rejects.toThrow(
      'Cannot find the partial "contnet"',
    )
  })

  test('a layout that is not given one throws with its place', async () => {
    const page = await build({ 'other.hbs': '{{> layouts/base}}', ...files })
    expect(() => page({})).toThrow('layouts/base.hbs:1:31: The partial content could not be found')
  })

  test('fill the slots of another language, and the other way round', async () => {
    const dustLayout = {
      'p.hbs': '{{#> base.dust}}{{#*inline "main"}}{{v}}{{@root.v}}{{/inline}}{{/base.dust}}',
      'base.dust': '[{+main/}]',
    }
    expect((await build(dustLayout))({ v: 1 })).toBe('[11]')
    const dustPage = { 'p.dust': '{>"base.hbs"/}{<main}{v}{/main}', 'base.hbs': '[{{#> main}}none{{/main}}]' }
    expect((await build(dustPage))({ v: 1 })).toBe('[1]')
  })
})

test('a subexpression chooses among the partials, or gives an imported template', async () => {
  const files = { 'p.hbs': '{{> (lookup . "kind") n=2}}', 'cards/a.hbs': 'a{{n}}', 'cards/b.ejs': 'b<%= n %>' }
  const page = await build(files, { partials: 'cards/*' })
  expect([page({ kind: 'a' }), page({ kind: 'b' })]).toEqual(['a2', 'b2'])
  expect(page({ kind: await build({ 'c.dust': '<c>{n}' }) })).toBe('<c>2')
  for (const kind of ['p', 'constructor', '__proto__'])
    expect(() => page({ kind })).toThrow(`The partial ${kind} could not be found`)
})

test('includes that never end are refused', async () => {
  await expect(build({ 'a.hbs': '  {{> b}}\n', 'b.hbs': '{{> a x=1}}' })).rejects.toThrow('without end')
})

test('the @ variables of a call reach partials', async () => {
  const page = await build({ 'p.hbs': '{{#each xs}}{{> q}}{{/each}}', 'q.hbs': '{{@site}}{{@index}}{{@root.v}}' })
  expect(page({ xs: [1], v: 'v' }, { data: { site: 's' } })).toBe('s0v')
})

describe('pending values', () => {
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 2, value))
  async function* each(...items) {
    yield* items
  }
  const engine = engineOf('handlebars', {
    partials: { lines: '{{a}}{{a}}\n{{b}}\n', place: '{{@index}}{{v}}' },
    helpers: {
      slow: later,
      at: (value, { data }) => `${data.index}${value}`,
      wrap: ({ fn }) => `(${fn(later({ v: 1 }))})`,
    },
  })

  test.each([
    ['  {{> lines}}\n.', () => ({ a: later('x\ny'), b: later('z\n') }), '  x\n  yx\n  y\n  z\n  \n.'],
    [
      '{{#each xs}}{{at v}}{{> place}}{{/each}}',
      () => ({ xs: later([{ v: later('a') }, later({ v: 'b' })]) }),
      '0a0a1b1b',
    ],
    ['{{#each s}}{{.}}{{#unless @last}},{{/unless}}{{else}}none{{/each}}', () => ({ s: each(1, 2, 3) }), '1,2,3'],
    ['{{#each s}}{{.}}{{else}}none{{/each}}{{^t}}!{{/t}}', () => ({ s: each(), t: each() }), 'none!'],
    [
      '{{#with (slow o)}}{{v}}{{../o.v}}{{/with}}{{#if f}}y{{else}}n{{/if}}',
      () => ({ o: { v: later(1) }, f: async () => [] }),
      '11n',
    ],
    [
      '{{#wrap}}{{v}}{{#if v}}{{../w}}{{/if}}{{/wrap}}{{#o}}{{v}}{{/o}}',
      () => ({ w: 2, o: later([later({ v: 3 })]) }),
      '(12)3',
    ],
    ['{{> (slow "place") o v=(slow 1)}}', () => ({ o: later({}) }), '1'],
  ])('%s', async (source, data, expected) => {
    expect(await engine.renderAsync(source, data())).toBe(expected)
    expect(await textOf(engine.renderStream(source, data()))).toBe(expected)
  })

  test.each(['{{p}}', '{{p.a}}', '{{#each p}}{{/each}}', '{{#p}}{{/p}}'])(
    '%s in a plain render throws in development',
    (source) => {
      expect(() => engineOf('handlebars', { development: true }).render(source, { p: later(1) })).toThrow('?async')
    },
  )
})
