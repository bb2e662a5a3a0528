import { describe, expect, test } from 'vitest'
import { bundlers, evaluate } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { rendersAll } from '../support/handybars.js'

const parts = {
  row: '<{{@index}}{{n}}{{unit}}>',
  self: '({{this}})',
  list: '{{#each this}}{{this}}{{@parent.@parent.unit}}{{/each}}',
  up: '{{n}}{{@parent.n}}{{@root.n}}',
  box: '[{{#if @partial-block}}{{@partial-block}}{{else}}bare{{/if}}]',
  loop: '{{#each xs}}{{@partial-block mark="!"}}{{/each}}',
}

/** What holds alike for a name in `partials` and for an imported template in the data. */
const calls = [
  ['{{#each xs}}{{row this}}{{/each}}', { xs: [{ n: '&' }, { n: 2 }], unit: 'g' }, '<0&amp;g><12g>'],
  ['{{row item unit="kg"}} {{row n=5}}', { item: { n: 1 }, unit: 'g' }, '<1kg> <5g>'],
  ['{{#each xs}}{{self}}{{{self}}}{{/each}}{{self "b"}}', { xs: ['<', 0] }, '(&lt;)(&lt;)(0)(0)(b)'],
  ['{{#with item}}{{row}}{{/with}}', { item: { n: 1 }, unit: 'g' }, '<1g>'],
  ['{{list [ 1 2 ]}}', { unit: 'g' }, '1g2g'],
  ['{{#with a}}{{up b k=1}}{{/with}}', { n: 1, a: { n: 2, b: { n: 3 } } }, '321'],
  ['{{#box}}<{{x}}>{{/box}}{{box}}', { x: '&' }, '[<&amp;>][bare]'],
  ['{{#box}}a{{#box}}b{{/box}}{{@partial-block}}{{/box}}', {}, '[a[b]]'],
  ['{{#loop}}{{@index}}{{this}}{{mark}}{{/loop}}', { xs: ['a', 'b'] }, '0a!1b!'],
  ['{{#with (self x)}}{{this}}{{/with}} {{length (self x)}}', { x: '<' }, '(&lt;) 6'],
]

describe('a name in partials', () => {
  const partials = {
    ...parts,
    link: '<a>',
    'ui/icon': '<svg>',
    relay: '{{#box}}-{{@partial-block}}-{{/box}}',
    tree: '{{n}}{{#each kids}}({{tree}}){{/each}}',
  }
  rendersAll(
    [
      ...calls,
      ['{{#each xs}}{{row}}{{/each}}', { xs: [{ n: '&' }, { n: 2 }], unit: 'g' }, '<0&amp;g><12g>'],
      ['{{ui/icon}}{{#relay}}x{{/relay}}', {}, '<svg>[-x-]'],
      ['{{tree}}', { n: 1, kids: [{ n: 2, kids: [] }] }, '1(2)'],
      ['{{link}} {{#each xs}}{{link}}{{/each}}', { link: '/', xs: ['s'] }, '/ <a>'],
      ['{{#box}}y{{else}}n{{/box}} {{self self}} {{row 1}}', { box: false, self: 1, row: () => 'f' }, 'n (1) f'],
    ],
    { partials },
  )
})

describe('layouts', () => {
  const partials = {
    base: '{{#block "head"}}H{{/block}}|{{block "main"}}',
    middle: '{{#extend "base"}}{{#append "head"}}m{{/append}}{{/extend}}',
    scoped: '{{#with site}}{{title}}:{{block "main"}}{{/with}}{{tone}}',
    aside: '{{#if (block "main")}}<{{block "main"}}>{{/if}}',
  }
  const page = (layout, inside) => `{{#extend ${layout}}}${inside}{{/extend}}`
  const either = '{{#if a}}{{#content "head"}}A{{/content}}{{else}}{{#b}}{{#append "head"}}B{{/append}}{{/b}}{{/if}}'
  rendersAll(
    [
      [page('"base"', 'lost{{#content "main"}}<{{x}}>{{/content}}'), { x: '&' }, 'H|<&amp;>'],
      [page('"base"', '{{#prepend "head"}}p{{/prepend}}'), {}, 'pH|'],
      [page('"base"', '{{#content "head" "append"}}a{{/content}}'), {}, 'Ha|'],
      [page('"base"', '{{#content "head"}}1{{/content}}{{#content "head"}}2{{/content}}'), {}, '2|'],
      [page('"middle"', '{{#append "head"}}p{{/append}}{{#content "main"}}M{{/content}}'), {}, 'Hmp|M'],
      [page('name', '{{#content "main"}}M{{/content}}') + '{{base}}', { name: 'base' }, 'H|MH|'],
      [
        page('"scoped" tone="!"', '{{#content "main"}}{{title}}{{/content}}'),
        { title: 'P', site: { title: 'S' } },
        'S:P!',
      ],
      [page('"base"', either), { a: 1 }, 'A|'],
      [page('"base"', either), { b: 1 }, 'HB|'],
      [page('"base"', either), {}, 'H|'],
      [page('"base"', '{{#with u}}{{#content "main"}}{{n}}{{/content}}{{/with}}'), { u: { n: 1 } }, 'H|1'],
      [`{{#each xs}}${page('"aside"', '{{#content "main"}}{{this}}{{/content}}')}{{/each}}`, { xs: ['a', ''] }, '<a>'],
      ['{{#gt n 1}}{{#content "main"}}M{{/content}}{{/gt}}{{base}}', { n: 2 }, 'H|M'],
      ['{{#base}}{{#content "main"}}M{{/content}}{{/base}}', {}, 'H|M'],
      ['{{content}}{{#block}}!{{/block}}', { content: 'c', block: true }, 'c!'],
    ],
    { partials },
  )
})

/** The default export of each file, by the name before its extension. */
async function importAll(files, query, options) {
  const lines = Object.keys(files)
    .filter((file) => !file.endsWith('.json'))
    .map((file) => `export { default as ${file.split('.')[0]} } from './${file}${query}'`)
  const root = lay({ ...files, 'entry.js': lines.join('\n') })
  return evaluate((await bundlers.esbuild(root, 'entry.js', options?.(root))).code)
}

describe.each(['', '?async'])('an imported template in the data, with %j', (query) => {
  test('is called as a partial is', async () => {
    const sources = [...Object.entries(parts), ...calls.map(([source], index) => [`page${index}`, source])]
    const all = await importAll(Object.fromEntries(sources.map(([name, text]) => [`${name}.handybars`, text])), query)
    // An async template has no length until it is rendered.
    const cases = query ? calls.slice(0, -1) : calls
    const results = await Promise.all(cases.map(([, data], index) => all[`page${index}`]({ ...all, ...data })))
    expect(results).toEqual(cases.map(([, , html]) => html))
  })

  test('may be of another dialect, be named as a kit helper is, or be a layout', async () => {
    const { page, ...others } = await importAll(
      {
        'page.handybars':
          '{{#each xs}}{{d}}{{/each}}{{phone xs[0] unit="kg"}}{{#extend frame}}{{#content "a"}}{{unit}}{{/content}}{{/extend}}',
        'd.dust': '<d>{n}{unit}',
        'phone.ejs': '<e><%= n + unit %>',
        'frame.handybars': '[{{block "a"}}]',
      },
      query,
    )
    expect(await page({ ...others, xs: [{ n: '&' }], unit: 'g' })).toBe('<d>&amp;g<e>&amp;kg[g]')
  })

  test('gets the locale', async () => {
    const files = {
      'page.handybars': '{{hi}}',
      'hi.handybars': '{{t "a"}}',
      'en.json': '{"a":"E"}',
      'de.json': '{"a":"D"}',
    }
    const { page, hi } = await importAll(files, query, (root) => ({ locales: `${root}/??.json` }))
    expect(await page({ hi }, { locale: 'de' })).toBe('D')
  })
})
