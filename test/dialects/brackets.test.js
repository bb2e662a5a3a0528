import { describe, expect, test } from 'vitest'
import { hostile, rejects, renders, safe } from '../script/support.js'
import { bundle } from '../support/bundlers.js'
import { engineOf } from '../support/render.js'

const helpers = {
  shout: (text) => text.toUpperCase(),
  euros: (n) => `€${n.toFixed(2)}`,
  wrap: (text, mark) => mark + text + mark,
}
const locales = { en: { bye: 'Bye {who}' }, de: { bye: 'Tschüss {who}' } }
const partials = {
  top: '<h1>[[= shop ]]</h1>',
  chip: '<b class="[[= tone ]]">[[= label ]]</b>',
  types: '[[= [typeof a, typeof b, typeof c, typeof d] ]]',
  book: 'Book [[= title ]]',
  film: 'Film [[= title ]]',
  line: '[[= row ]];',
  result: '[[= data ]]',
  base: '<title>[[block:title]] Shop [[/block]]</title>[[block:main]]<p>[[block:note]]none[[/block]]</p>[[/block]]',
  mid: '[[extends:base]][[block:title]]Books | [[parent]][[/block]]',
  list: '[[ for (const row of rows) { ]][[block:row]]?[[/block]][[ } ]]',
  'frame.ode': '<main>\nblock main\n</main>',
}
const data = {
  shop: 'A&B',
  v: hostile,
  rows: [1, 2],
  kind: 'chip',
  things: [
    { type: 'book', title: 'X' },
    { type: 'film', title: 'Y' },
  ],
}
const shared = { data, options: { partials, helpers } }

describe('tags', () => {
  renders(
    'brackets',
    {
      'escaped and raw output': ['[[= v ]] [[-v ]] [[= things[1].title ]] $[[= rows[0]]]', `${safe} ${hostile} Y $1`],
      'conditions and loops': [
        '[[ if (!v) { ]]a[[ } else { ]]b[[ } ]][[ rows.forEach(r => { ]][[= r ]][[ }) ]][[ for (let i = 0; i < 2; i++) { ]][[= i ]][[ } ]]',
        'b1201',
      ],
      'brackets in text': ['a[0] [[[= rows[0] ]]] ]]', 'a[0] [1] ]]'],
      'nested arrays in code': ['[[ const m = [[1], [2]] ]][[= m[1][0] ]]', '2'],
      'data and escapeHTML': ['[[= data.shop ]][[- escapeHTML(v) ]]', `A&amp;B${safe}`],
    },
    shared,
  )
})

describe('partials', () => {
  renders(
    'brackets',
    {
      plain: ['[[> top ]][[>top]]', '<h1>A&amp;B</h1>'.repeat(2)],
      'with the local variables': ['[[ rows.forEach(row => { ]][[> line ]][[ }) ]]', '1;2;'],
      'with only those of its case': [
        '[[ switch (2) { case 1: const other = 1; break; case 2: const row = 3 ]][[> line ]][[ } ]]',
        '3;',
      ],
      'with parameters over the data': [
        '[[> chip tone="red" label="1 < 2" ]][[> top shop="C" ]]',
        '<b class="red">1 &lt; 2</b><h1>C</h1>',
      ],
      'with typed parameters': ['[[> types a="7" b="false" c="7px" d="" ]]', 'number,boolean,string,string'],
      'with a parameter named data': ['[[> result data="done" ]]', 'done'],
      'chosen by data': ['[[> (kind) ]][[> (nope) ]][[> (nope.deep.er) ]]', '<b class=""></b>'],
      'chosen by an item, whose keys it gets': [
        '[[ things.forEach(thing => { ]][[> (thing.type) ]].[[ }) ]]',
        'Book X.Film Y.',
      ],
      'chosen, with parameters': [
        '[[> (kind) tone="a" label="b" ]][[> (thing.type) title="Z" ]]',
        '<b class="a">b</b>Book Z',
        { kind: 'chip', thing: data.things[0] },
      ],
    },
    shared,
  )

  test('an unknown name in the data throws', () => {
    expect(() => engineOf('brackets', { partials }).render('[[> (kind) ]]', { kind: 'gone' })).toThrow('"gone"')
  })
})

describe('helpers', () => {
  renders(
    'brackets',
    {
      called: ['[[= helpers.shout(shop) ]] [[= helpers.euros(2) ]]', 'A&amp;B €2.00'],
      chained: ["[[= helpers(shop).wrap('*').lowercase() ]] [[= helpers(2).euros().toString() ]]", '*a&amp;b* €2.00'],
      'named like methods of arrays': [
        "[[= helpers.join(rows, '-') ]] [[= helpers(rows).reverse().join('+') ]]",
        '1-2 2+1',
      ],
      'chosen by data': ['[[= helpers[how](shop) ]]', 'A', { how: 'shout', shop: 'a' }],
      'as a callback': ["[[= rows.map(helpers.euros).join(' ') ]]", '€1.00 €2.00'],
    },
    shared,
  )

  test('translations, strict mode, partials and helpers together', () => {
    const { render } = engineOf('brackets', { partials, helpers, locales, strict: true })
    const source = '[[> top shop="S" ]][[= t("bye", { who: helpers.shout(who) }) ]]'
    expect(render(source, { who: 'jo' }, { locale: 'de' })).toBe('<h1>S</h1>Tschüss JO')
    expect(() => render('[[= city ]]', { ctiy: 'Rome' })).toThrow('"city"')
  })
})

describe('layouts', () => {
  renders(
    'brackets',
    {
      'defaults, trimmed': ['[[extends:base]]', '<title>Shop</title><p>none</p>'],
      'parent over three levels': [
        '[[extends:mid]]\r\n[[block:title]]\r\n [[= shop ]] | [[parent]]\r\n[[/block]]\r\n',
        '<title>A&amp;B | Books | Shop</title><p>none</p>',
      ],
      'a block inside a default': [
        '[[extends:mid]][[block:note]][[parent]]![[/block]]',
        '<title>Books | Shop</title><p>none!</p>',
      ],
      'an empty block keeps the default': [
        '[[extends:base]][[block:title]][[/block]]',
        '<title>Shop</title><p>none</p>',
      ],
      'a block sees the variables of its place': [
        '[[extends:list]][[block:row]][[= row ]][[> line ]][[/block]]',
        '11;22;',
      ],
      'a layout of another dialect': [
        '[[extends:frame.ode]][[block:main]][[= v ]][[/block]]',
        `<main>\n${safe}\n</main>`,
      ],
    },
    shared,
  )

  test('content outside the blocks is a warning', () => {
    const engine = engineOf('brackets', { partials })
    expect(engine.render('[[extends:base]]\nlost')).not.toContain('lost')
    expect(engine.warnings).toMatchObject([{ code: 'ignored-content', line: 2 }])
  })
})

rejects('brackets', {
  'a tag left open': ['<p>[[= a </p>\n[[= b ]]', '1:4', 'Add ]]'],
  'a block left open': ['a\n[[block:b]]', '2:1', '[[/block]]'],
  'a stray end': ['[[/block]]', '1:1', '[[block:name]]'],
  'a parameter without quotes': ['[[> chip n=1 ]]', '1:9', 'key="value"'],
  'an unknown helper': ['[[= helpers.uppercas(a) ]]', '1:13', '"uppercase"'],
})

test('a .tpl file is read by its first kind of tag', async () => {
  const { page, warnings } = await bundle({ 'a.tpl': '[[= n ]] <%= n %>' })
  expect(page({ n: 1 })).toBe('1 <%= n %>')
  expect(warnings.join()).toContain('`dialects`')
  expect((await bundle({ 'a.tpl': '<%= [[n]] %>' })).warnings).toEqual([])
})
