import { basename, join } from 'node:path'
import { originalPositionFor, sourceContentFor, TraceMap } from '@jridgewell/trace-mapping'
import { expect, test } from 'vitest'
import { bundlers, evaluate, plugin } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { thrown } from '../support/render.js'

const templates = {
  'page.dust': '<h1>{title}</h1>\n{#items}\n  <li>{>row/}</li>\n{/items}',
  'row.dust': '{name}\n  <b>{price|boom}</b>',
  'outer.dust': 'a{>inner/}',
  'inner.dust': '\n {title|boom}',
  'loop.dust': '{#items}\n <li>{name|boom}{>row/}</li>\n{/items}',
  'read.dust': '{title}\n <i>{trap}</i>',
  'page.ejs': '<h1><%= title %></h1>\n<% for (const item of items) { %>\n <%- include("row", { item }) %>\n<% } %>',
  'row.ejs': '<%= item.name %>\n<b><%= title + item.absent.deep %></b>',
  'page.tpl': '<p>\n  é [[= title ]] [[ items.forEach((item) => { item.nothing() }) ]]\n</p>',
  'page.ode': 'one\n<p>${title} ${items[0].absent.deep}</p>',
  'page.hbs': '{{#each items}}\n <p>{{boom name}}</p>\n{{/each}}',
  'page.mustache': '{{#items}}\n <p>{{trap}}</p>\n{{/items}}',
  'page.handybars': '{{title}}\n <p>{{boom title}}</p>',
}

/** For each template that is called, the file and line where it throws, and the code there that does. */
const faults = {
  'page.dust': ['row.dust', 2, '{price|boom}'],
  'outer.dust': ['inner.dust', 2, '{title|boom}'],
  'loop.dust': ['loop.dust', 2, '{name|boom}'],
  'read.dust': ['read.dust', 2, '{trap}'],
  'page.ejs': ['row.ejs', 2, 'item.absent.deep'],
  'page.tpl': ['page.tpl', 2, 'item.nothing()'],
  'page.ode': ['page.ode', 2, 'items[0].absent.deep'],
  'page.hbs': ['page.hbs', 2, '{{boom name}}'],
  'page.mustache': ['page.mustache', 2, '{{trap}}'],
  'page.handybars': ['page.handybars', 2, '{{boom title}}'],
}

const data = Object.defineProperty({ title: 'T', items: [{ name: 'a', price: 1 }] }, 'trap', {
  get() {
    throw new Error('trap')
  },
})

const minifier = {
  name: 'minify',
  renderChunk: async (code) => (await import('esbuild')).transform(code, { minify: true, sourcemap: true }),
}

/** The innermost place of the stack that is in a template. */
const placeOf = ({ stack }, map) =>
  [...stack.matchAll(/data:text\/javascript.*:(\d+):(\d+)\)?$/gm)]
    .map(([, line, column]) => originalPositionFor(map, { line: Number(line), column: column - 1 }))
    .find(({ source }) => source && basename(source) in templates)

test.each(Object.keys(bundlers))('%s maps an exception in a minified bundle to its template', async (bundler) => {
  const exportOf = (name) => name.replace('.', '_')
  const lines = Object.keys(faults).map((name) => `export { default as ${exportOf(name)} } from './${name}'`)
  const root = lay({
    ...templates,
    'helpers.js': `export function boom(x) {\n  if (x) throw new Error('boom')\n}`,
    'entry.js': lines.join('\n'),
  })
  const plugins = [await plugin(bundler, { helpers: join(root, 'helpers.js') })]
  if (bundler === 'rollup') plugins.push(minifier)
  const built = await bundlers[bundler](root, 'entry.js', {}, { minify: true, sourcemap: true, plugins })
  expect(built.code).not.toContain('NOINLINE')
  const [pages, map] = [await evaluate(built.code), new TraceMap(built.map)]

  for (const [name, [file, row, culprit]] of Object.entries(faults)) {
    const { source, line, column } = placeOf(
      thrown(() => pages[exportOf(name)](data)),
      map,
    )
    const start = templates[file].split('\n')[row - 1].indexOf(culprit)
    expect([basename(source), line, sourceContentFor(map, source)]).toEqual([file, row, templates[file]])
    expect(column, name).toBeGreaterThanOrEqual(start)
    expect(column, name).toBeLessThan(start + culprit.length)
  }
})

test('esbuild maps a template whose path has a #', async () => {
  const root = lay({ 'c#/entry.js': `export { default } from './a.dust'`, 'c#/a.dust': '{x}' })
  const { map } = await bundlers.esbuild(root, 'c#/entry.js', {}, { sourcemap: true })
  expect(map.sources.map(decodeURIComponent)).toContain('../c#/a.dust')
})
