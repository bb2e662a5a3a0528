import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { hostile, rejects, renders, safe } from '../script/support.js'
import { bundle } from '../support/bundlers.js'
import { engineOf } from '../support/render.js'

renders(
  'blue',
  {
    'three ways to the data': ['<%= data.name /* a note */ %> <%= this.name %> <%= name %>', 'Ada Ada Ada'],
    'a loop': ['<ol><% for (var n = 1; n < 3; ++n) { %><li><%= n %></li><% } %></ol>', '<ol><li>1</li><li>2</li></ol>'],
    print: ['<% print(v); print(null); print(raw(v)); [1, 2].forEach(print) %>', `${safe}${hostile}12`],
    includes: [
      "<%@ 'note' %><% include('note') %><%@ which %><% include('note', { name: 'B' }) %>",
      '(Ada)(Ada)(Ada)(B)',
    ],
    filters: ['<%= name | uppercase %> <%= name|uppercase|lowercase %> <%= v | twice %>', `ADA ada ${safe}${safe}`],
    'a filter before a comment or a semicolon': [
      '<%= name | uppercase /* | a */ %><%= name | uppercase; %><%= name | uppercase // b %><%= name // | uppercase %>',
      'ADAADAADAAda',
    ],
    'a bar that is no filter': [
      "<%= 1 | bits %> <%= 2.5 | 0 %> <%= nope || name %> <%= 'a | uppercase' %>",
      '3 2 Ada a | uppercase',
    ],
    'the kit, unless the data has the function': [
      "<%= ucfirst('a') %> <%= slugify('B') %>",
      'A own',
      { slugify: () => 'own', ucfirst: 1 },
    ],
  },
  {
    data: { name: 'Ada', v: hostile, which: 'note', bits: 2 },
    options: { partials: { note: '(<%= data.name %>)' }, helpers: { twice: (text) => text + text } },
  },
)

rejects('blue', { '<%-': ['a <%- b %>', '1:3', "'lodash'"] })

test('a misspelt filter is a warning', () => {
  const engine = engineOf('blue')
  engine.render('<%= a | upercase %>')
  expect(engine.warnings).toMatchObject([
    { code: 'unknown-filter', column: 9, fix: expect.stringContaining('"uppercase"') },
  ])
})

test('a stream is printed in its place', async () => {
  const stream = engineOf('blue').renderStream('a<% print(body) %>d', { body: Readable.from(['b', '<']) })
  expect(await new Response(stream).text()).toBe('ab&lt;d')
})

test('includes are relative to the file that holds them', async () => {
  const { page } = await bundle({
    'a.tpl': "<%@ 'parts/b.tpl' %>",
    'parts/b.tpl': "<%@ 'c.tpl' %>",
    'parts/c.tpl': '<%= data.n %>',
    'c.tpl': 'wrong',
  })
  expect(page({ n: 1 })).toBe('1')
})

test('include as a callback', async () => {
  const files = { 'page.tpl': "[<% ['a', 'b.tpl'].forEach(include) %>]", 'a.tpl': '<%= v %>', 'b.tpl': 'B' }
  expect((await bundle(files)).page({ v: hostile })).toBe(`[${safe}B]`)
  const engine = engineOf('blue', { partials: { a: 'A', b: 'B' } })
  expect(await engine.renderAsync('[<%= names.forEach(include) %>]', { names: ['b', 'a'] })).toBe('[BA]')
})
