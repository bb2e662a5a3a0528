import fc from 'fast-check'
import Handlebars from 'handlebars'
import { expect, test } from 'vitest'
import { bundle } from '../support/bundlers.js'
import { engineOf } from '../support/render.js'

const settings = { seed: Number(process.env.SEED ?? 5), numRuns: Number(process.env.RUNS ?? 150) }

const helpers = {
  // Its result shows whether the body was indented before the helper saw it.
  measure(options) {
    const html = options.fn(this)
    return `${html.length}\n${html}`
  },
}

const lines = fc.constantFrom('', 'x', '\n', '\n\n', 'x\n', '\nx', 'x\r\n  y', '\n  ', ' $& \n')

/** A template that may include those that `names` lists. */
const templateOf = (names) =>
  fc.letrec((tie) => {
    const around = (start, end) => tie('body').map((body) => start + body + end)
    const tags = names.flatMap((name) => [
      `{{> ${name}}}`,
      `{{> (lookup @root "${name}")}}`,
      `{{#> ${name}}}\nb\n{{/${name}}}`,
    ])
    const include = fc.tuple(fc.constantFrom('', '\n', '\n ', '\n\t ', '  '), fc.constantFrom('', ...tags), lines)
    const leaf = fc.oneof(
      lines,
      fc.constantFrom('{{@root.a}}', '{{{@root.b}}}', '\n {{#if @partial-block}}\n {{> @partial-block}}\n{{/if}}'),
      { weight: 2, arbitrary: include.map((parts) => parts.join('')) },
    )
    return {
      body: fc.array(tie('part'), { maxLength: 4 }).map((parts) => parts.join('')),
      part: fc.oneof(
        { maxDepth: 2 },
        { weight: 6, arbitrary: leaf },
        around('{{#if @root.a}}', '{{/if}}'),
        around('{{#each @root.list}}', '{{{this}}}{{/each}}'),
        around('{{#measure}}', '{{/measure}}'),
        ...(names.length ? [around(`{{#if 1}}{{#*inline "two"}}i\nj{{/inline}}`, '{{/if}}')] : []),
      ),
    }
  }).body

test(
  'partials within partials are indented as in Handlebars, with the lines that data and helpers bring',
  { timeout: 3_600_000 },
  () => {
    const partials = fc.record({ one: templateOf(['two', 'three']), two: templateOf(['three']), three: templateOf([]) })
    const data = fc.record({ a: lines, b: lines, list: fc.array(lines, { maxLength: 2 }) })
    const agree = (page, sources, samples) => {
      const original = Handlebars.create()
      original.registerHelper(helpers)
      original.registerPartial(sources)
      const engine = engineOf('handlebars', { partials: sources, helpers })
      for (const sample of samples) {
        const values = { ...sample, one: 'one', two: 'two', three: 'three' }
        expect(engine.render(page, values)).toBe(original.compile(page)(values))
      }
    }
    const pages = templateOf(['one', 'two']).map((page) => `${page}\n  {{> one}}\n`)
    fc.assert(fc.property(pages, partials, fc.tuple(data, data), agree), settings)
  },
)

test('a recursive partial is indented at any depth', async () => {
  const source = '<li>\n{{#with child}}\n    {{> tree}}\n{{/with}}\n</li>\n'
  const data = Array.from({ length: 40 }).reduce((child) => ({ child }), { end: true })
  const { page } = await bundle({ 'tree.hbs': source })
  expect(page(data)).toBe(Handlebars.compile(source)(data, { partials: { tree: source } }))
})

test('a whole document is indented too', async () => {
  const { page } = await bundle({
    'page.hbs': 'a\n {{> b}}',
    'b.hbs': 'b\n {{> c}}\nb',
    'c.hbs': '<!doctype html>\n {{> d}}\nc\n',
    'd.hbs': 'd\nd\n',
  })
  expect(page({})).toBe('a\n b\n  <!doctype html>\n   d\n   d\n  c\n b')
})

test('a template takes no margin from its third argument', async () => {
  const { page } = await bundle({ 'page.hbs': 'a\n{{n}}' })
  expect([{ n: 1 }].map(page)).toEqual(['a\n1'])
  expect(page({ n: 1 }, undefined, '<b>')).toBe('a\n1')
})
