import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createEngine } from '../../src/entries/node.ts'
import { hostile, renders, safe } from '../script/support.js'
import { bundle } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { engineOf } from '../support/render.js'

const partials = {
  frame: "<%- block('top') %>[<%- body %>]",
  inner: "<% layout('frame') %>(<%- body %>)",
  fills: "<% block('top', 'p') %>",
  bit: '<%= v %>',
}

renders(
  'ejs',
  {
    'a layout, with blocks': [
      "<% layout('frame'); block('top', '<i>'); block('top').prepend('a') %><%= v %>",
      `a\n<i>[${safe}]`,
    ],
    'layouts nest': ["<% layout('inner'); block('top', 'x'); block('top').replace('y') %>a", 'y[(a)]'],
    'the last layout wins': ["<% layout('frame'); layout(false) %>a", 'a'],
    'a computed name': ["<% layout(v ? 'inner' : 'frame') %><%- partial(name) %>", `[(${safe})]`],
    'a partial fills a block': ["<% layout('frame') %><%- partial('fills') %><%- include('fills') %>", 'p\np[]'],
    'a partial names the layout': ["a<%- include('inner') %>b", '[a()b]'],
    'a function in the data comes first': [
      "<%- partial('bit') %><%- block('a') %><%- layout('frame') %>",
      'bitaframe',
      { partial: String, block: String, layout: String },
    ],
    'so does a helper': ["<%- partial('nope') %>", 'nope', {}, { helpers: { partial: String } }],
    'the names are data until they are called': ['<%= layout %><%= block %>', 'ab', { layout: 'a', block: 'b' }],
  },
  { data: { v: hostile, name: 'bit' }, options: { partials } },
)

test('a missing file is a warning, since the data may bring the function', () => {
  const engine = engineOf('ejs')
  expect(engine.render("<%- partial('nope') %>", { partial: String })).toBe('nope')
  expect(engine.warnings).toMatchObject([{ code: 'missing-partial' }])
})

test('a layout waits for a page that awaits', async () => {
  const source = "<%= v %><% block('top', await top); layout('frame') %>"
  const data = { v: Promise.resolve('v'), top: Promise.resolve('t') }
  expect(await engineOf('ejs', { partials }).renderAsync(source, data)).toBe('t[v]')
})

test('files are found as ejs-mate finds them', async () => {
  const files = {
    'views/shop/page.ejs':
      "<% layout('/layouts/main') %><%- partial('row') %><%- partial('card') %><%- partial('top') %>",
    'views/shop/_row.ejs': 'a',
    'views/shop/row.ejs': 'not this',
    'views/shop/card/index.ejs': 'b',
    'views/top.ejs': 'c',
    'views/layouts/main.ejs': '<% layout(true) %>(<%- body %>)',
    'views/layout.ejs': '[<%- body %>]',
  }
  const root = join(lay(files), 'views')
  expect(await createEngine({ root }).renderFile(join(root, 'shop/page.ejs'), {})).toBe('[(abc)]')
  expect((await bundle(files)).page()).toBe('[(abc)]')
})
