import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as runtime from '../../runtime/index.ts'
import { compile } from '../../src/entries/compiler.ts'
import { bundle, bundlers } from '../support/bundlers.js'
import { dialects, languages } from '../support/languages.js'
import { engineOf } from '../support/render.js'

const scraps = [
  '`',
  '${',
  '$',
  '{',
  '}',
  '\\',
  '\\u',
  '"',
  "'",
  '*/',
  '//',
  '</script>',
  '\0',
  '\x01',
  '1\x02',
  '\x03',
  '\x05',
  '\r\n',
  '\r',
  '\u2028',
  '\ud800',
  '😀',
  '\ufeff',
]
const anyText = fc
  .array(fc.oneof(fc.constantFrom(...scraps), fc.string({ unit: 'binary', maxLength: 3 })), { maxLength: 8 })
  .map((parts) => `x${parts.join('')}`)

const generated = [
  'data',
  'call',
  'out',
  'page',
  'partial',
  'render',
  'stack',
  'root',
  'context',
  'owner',
  'frame',
  'item',
  'items',
  'value',
  'write',
  'html',
  'left',
  'block',
  'blocks',
  'params',
  'parent',
  'margin',
  'firstMargin',
  'indent',
  'pace',
  'task',
  'data2',
  'out2',
  'exports',
  'package',
]
const names = [...new Set([...generated, ...Object.keys(runtime).filter((name) => !name.startsWith('kit'))])]

describe.each(dialects)('%s', (dialect) => {
  const { text, print, options } = languages[dialect]
  const engine = engineOf(dialect, options)

  test('any text comes out as it went in', async () => {
    const survives = async (written) => {
      const source = text(written)
      fc.pre(source !== undefined)
      expect(engine.render(source)).toBe(written)
      expect(await engine.renderAsync(source)).toBe(written)
    }
    await fc.assert(fc.asyncProperty(anyText, survives), { seed: 13, numRuns: 300 })
  })

  test('a key may have any name that generated code uses', async () => {
    // In Handlebars, `lookup` is a helper of the language.
    for (const name of names.filter((key) => dialect !== 'handlebars' || key !== 'lookup')) {
      expect(engine.render(print(name), { [name]: '<' })).toBe('&lt;')
      expect(await engine.renderAsync(print(name), { [name]: '<' })).toBe('&lt;')
    }
  })
})

const locals = {
  dust: (name) => `{#${name}s ${name}=1}{#${name}}{v}{>part/}{/${name}}{/${name}s}`,
  handybars: (name) => `{{#each ${name}s}}{{#each ${name}s}}{{v}}{{part}}{{/each}}{{/each}}`,
  handlebars: (name) => `{{#each ${name}s}}{{#each ../${name}s}}{{@root.v}}{{>part @root}}{{/each}}{{/each}}`,
  mustache: (name) => `{{#${name}s}}{{#${name}s}}{{v}}{{>part}}{{/${name}s}}{{/${name}s}}`,
  brackets: (name) => `[[ for (const ${name} of [v]) { ]][[= ${name} && \`\${${name}}\` ]][[> part ]][[ } ]]`,
  ejs: (name) => `<% var ${name} = v; function show() { %><%= ${name} %><% } %><%= show() %><%- include('part') %>`,
}

test.each(Object.keys(locals))('a variable in %s may have any name that generated code uses', async (dialect) => {
  const engine = engineOf(dialect, { partials: { part: languages[dialect].print('v') } })
  for (const name of names) {
    const [source, data] = [locals[dialect](name), { v: '<', [`${name}s`]: [{}] }]
    expect([name, engine.render(source, data), await engine.renderAsync(source, data)]).toEqual([
      name,
      '&lt;&lt;',
      '&lt;&lt;',
    ])
  }
})

test.each(Object.keys(bundlers))('%s leaves alone text that it would act on in code', async (bundler) => {
  const text = `import.meta.env.MODE process.env.NODE_ENV import.meta.glob('./*') import('./x') new URL('./a.png', import.meta.url)
//# ${'source'}MappingURL=x.map
require('fs') /* @__PURE__ */ </script> \\ \` \${x}`
  expect((await bundle({ 'p.handybars': text }, { bundler })).page()).toBe(text)
})

test('the name of a file stays text too', () => {
  const { code } = compile('{a}', { dialect: 'dust', strict: true, filename: 'a"`${b}\n.dust' })
  const [, literal] = /(.a.{1,2}`.*:1:1.)/.exec(code)
  expect(new Function(`return ${literal}`)()).toBe('a"`${b}\n.dust:1:1')
})
