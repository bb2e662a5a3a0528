import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createEngine } from '../../src/entries/node.ts'
import { bundle, bundlers, evaluate } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { dialects, languages } from '../support/languages.js'
import { cli, install, node } from '../support/processes.js'

const renderFile = (files, data, options) => {
  const root = lay(files)
  return createEngine({ root, ...options }).renderFile(join(root, Object.keys(files)[0]), data)
}

const including = dialects.filter((dialect) => languages[dialect].include)

test.each(including)('%s reads a file of any extension in its own language', async (dialect) => {
  const { extension, include, print, options } = languages[dialect]
  const files = { [`p.${extension}`]: include('a.svg'), [`${languages[dialect].folder ?? ''}a.svg`]: print('x') }
  for (const query of ['', '?async']) {
    const { page } = await bundle(files, { query, options: { ...options, dialects: { [`*.${extension}`]: dialect } } })
    expect(await page({ x: '<' })).toBe('&lt;')
  }
})

const site = {
  'views/p.ejs': `<%- include('parts/head.html', { n: 1 }) %>|<%- include('icons/' + icon + '.svg') %>`,
  'views/parts/head.html': `<%= shout(n) %><%- include('look.css') %><%- include('row') %>`,
  'views/parts/look.css': 'p{z-index:<%= n %>}',
  'views/parts/row.ejs': `<%- include('../icons/a.svg') %>`,
  'views/icons/a.svg': '<svg id="a"/>',
  'views/icons/b.svg': '<svg id="<%= icon %>"/>',
  'helpers.js': 'export const shout = (text) => `${text}!`',
}
const printed = '1!p{z-index:1}<svg id="a"/>|<svg id="b"/>'

test.each(Object.keys(bundlers))('%s builds such files, with their partials and helpers', async (bundler) => {
  const { page, map } = await bundle(site, {
    bundler,
    sourcemap: true,
    options: (root) => ({ helpers: join(root, 'helpers.js') }),
  })
  expect(page({ icon: 'b' })).toBe(printed)
  expect(map.sources.filter((name) => name.endsWith('parts/head.html'))).toHaveLength(1)
})

test('the command line compiles them', () => {
  const root = install(lay(site))
  expect(cli(root, ['compile', 'views', '-o', 'out', '--helpers', './helpers.js']).status).toBe(0)
  const script = `console.log((await import('./out/p.ejs.js')).default({ icon: 'b' }))`
  expect(node(root, ['--input-type=module', '-e', script]).stdout.trim()).toBe(printed)
})

test("JavaScript's own import of the file stays as it was", async () => {
  const root = lay({
    'main.js': `import p from './p.ejs'; import url from './a.svg'; export default [p(), url]`,
    'p.ejs': `<%- include('a.svg') %>`,
    'a.svg': '<svg/>',
  })
  const { code } = await bundlers.vite(root, 'main.js')
  expect((await evaluate(code)).default).toEqual(['<svg/>', expect.stringMatching(/^data:image\/svg/)])
})

test('the URL of an asset is relative to the file that holds it', async () => {
  const files = { 'p.dust': '{>"parts/a.html"/}', 'parts/a.html': '<img src="./i.png">', 'parts/i.png': 'png' }
  const { page } = await bundle(files, { options: { assets: true }, config: { loader: { '.png': 'dataurl' } } })
  expect(page()).toMatch(/^<img src="data:image\/png/)
})

test('it is escaped where the template is, whatever the globs of `escape` say', () => {
  const files = { 'p.dust': '{>"a.html"/}', 'a.html': '{x}' }
  expect(renderFile(files, { x: '<' }, { escape: '*.dust' })).toBe('&lt;')
  expect(renderFile(files, { x: '<' }, { escape: false })).toBe('<')
})

test('a script keeps its line breaks under `collapse`', () => {
  const files = { 'p.ejs': `<script><%- include('a.js') %></script>`, 'a.js': '// note\n\n  go()' }
  expect(renderFile(files, {}, { whitespace: 'collapse' })).toBe('<script>// note\n\n  go()</script>')
})

test('it may be a layout, and include itself or the template', async () => {
  const layout = { 'p.dust': '{>"base.html"/}{<a}A{/a}', 'base.html': '{+a/}{+b/}{<b}B{/b}' }
  expect(renderFile(layout)).toBe('AB')
  const tree = { 'p.dust': '({>"a.html"/})', 'a.html': '{n}{#.kid}{>"a.html"/}{/kid}{#.page}{>p/}{/page}' }
  const data = { n: 1, kid: { n: 2, page: { n: 3 } } }
  expect([renderFile(tree, data), (await bundle(tree)).page(data)]).toEqual(['(12(3))', '(12(3))'])
})

test('a fault names its place in that file', () => {
  const page = { 'p.ejs': `\n<%- include('a.html') %>` }
  expect(() => renderFile({ ...page, 'a.html': '\n\n<%= ) %>' })).toThrow(/a\.html:3:\d+: /)
  expect(() => renderFile({ ...page, 'a.html': '\n\n<%= a.b.c %>' }, { a: {} })).toThrow(
    /in .*a\.html:3:\d+\n {2}from .*p\.ejs:2:/,
  )
  expect(() => renderFile({ ...page, 'a.html': `<%- include('a.html') %>` })).toThrow('without end')
})

describe('data that gives the extension', () => {
  test('picks among the text files of a folder', () => {
    const files = { 'p.dust': '{>"icons/{file}"/}', 'icons/a.svg': 'A', 'icons/key.pem': 'K', 'icons/b.js': 'B' }
    expect(renderFile(files, { file: 'a.svg' })).toBe('A')
    for (const file of ['key.pem', 'b.js']) expect(() => renderFile(files, { file })).toThrow('Unknown partial')
  })

  test('picks what a glob of `partials` spells, and no other file below a wider one', async () => {
    const files = { 'p.ejs': '<%- include(file) %>', 'icons/a.svg': 'A', 'cards/c.ejs': 'C', 'cards/d.txt': 'D' }
    const { page } = await bundle(files, { options: { partials: ['icons/*.svg', 'cards/**'] } })
    expect(['a', 'a.svg', 'c', 'c.ejs'].map((file) => page({ file }))).toEqual(['A', 'A', 'C', 'C'])
    expect(() => page({ file: 'd.txt' })).toThrow('Unknown partial')
  })

  test('reaches no such file in the folders further up', async () => {
    const { page } = await bundle({ 'v/p.dust': '{>"{name}.json"/}', 'v/a.json': '[1]', 'keys.json': '[2]' })
    expect(page({ name: 'a' })).toBe('[1]')
    expect(() => page({ name: 'keys' })).toThrow('Unknown partial')
  })
})

test.each(['vite', 'esbuild', 'webpack'])('an alias of %s needs no extension', async (bundler) => {
  const root = lay({
    'main.js': `export { default } from './p.ejs'`,
    'p.ejs': `<%- include('@ui/b') %><%- include('@ui/c.svg') %>`,
    'ui/b.ejs': 'B',
    'ui/b.js': 'export default 0',
    'ui/c.svg': 'C',
  })
  const alias = { '@ui': join(root, 'ui') }
  const config = bundler === 'esbuild' ? { alias } : { resolve: { alias } }
  expect((await evaluate((await bundlers[bundler](root, 'main.js', {}, { config })).code)).default()).toBe('BC')
})
