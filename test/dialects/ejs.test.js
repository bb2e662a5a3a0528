import original from 'ejs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { data, tag, templates, values } from '../script/programs.js'
import { hostile, rejects, renders, safe, search } from '../script/support.js'
import { bundle } from '../support/bundlers.js'
import { engineOf } from '../support/render.js'

renders(
  'ejs',
  {
    'escaped and raw output': [
      '<%= v %>|<%- v %>|<%= null %><%- undefined %><%= 0 %><%- false %>',
      `${safe}|${hostile}|0false`,
    ],
    'a literal is escaped too': ["<%= '<b>' + v %>", `&lt;b&gt;${safe}`],
    comments: ["a<%# it's <%= v %>b<%= /* none */ %><%- // none %><%= %>c", 'abc'],
    'literal marks': ['<%%= v %> %%>', '<%= v %> %>'],
    'a literal tag still trims': ['<%%= v -%>\nb<%% _%> \nc -%>\n', '<%= v -%>b<% _%>c -%>\n'],
    'include as a callback': ["<%- ['item', 'item'].map(include).join('|') %>", `<li>${safe}</li>|<li>${safe}</li>`],
    'escapeFn as a callback': ['<%- [v].map(escapeFn) %>', safe],
    'trimming marks': ['a \t<%_ if (v) { _%> \r\n b<% } -%>\n\nc', 'a b\nc'],
    locals: ["<%= locals.nope ?? 'none' %> <%= 'v' in locals %>", 'none true'],
    'include returns its output': [
      "<% const html = include('item', { n: 1 }) %><%- html + html %>",
      `<li>1${safe}</li>`.repeat(2),
    ],
    'a partial does not see local variables': ["<% const n = 1 %><%- include('item') %>", `<li>${safe}</li>`],
    'the include of EJS 2 does': [
      '<% [1, 2].forEach(n => { %><% include item %><% }) %>',
      `<li>1${safe}</li><li>2${safe}</li>`,
    ],
    escapeFn: ["<%- escapeFn(v + '\\n').replace(/\\n/g, '<br>') %>", `${safe}<br>`],
  },
  { data: { v: hostile }, options: { partials: { item: '<li><%= n %><%= v %></li>' } } },
)

rejects('ejs', {
  'a comment left open': ['a\n<%# b', '2:1', 'Add %>'],
  'a mark in text': ['100 <% off', '1:5', '<%%'],
  'include without a name': ['<%- include() %>', '1:5', 'needs a name'],
  'a missing partial': ["\n<%- include('nope') %>", '2:5', '"nope"'],
})

test('a recursive partial beside the file, in a bundle', async () => {
  const files = {
    'views/page.ejs': "<%- include('node', tree) %>",
    'views/node.ejs': "(<%= id %><% kids.forEach(k => { %><%- include('node', k) %><% }) %>)",
  }
  const { page } = await bundle(files)
  expect(page({ tree: { id: 1, kids: [{ id: 2, kids: [] }] } })).toBe('(1(2))')
})

test('random templates agree with ejs', () => {
  const closers = [' %>', '%>', ' -%>', ' _%>']
  const template = templates({
    text: ['<p>', ' ', '\t', '\n', '\r\n', '\\n', '`${a}`', '"', '<%% a %>', 'a%%>', '100% '],
    code: (code) => tag(['<% ', '<%_ ', '<%\n'], [code], closers),
    leaves: [
      tag(
        ['<%= ', '<%-', '<%# '],
        [...values, "'<b>' + a", '`<b>${xs}`', 'null', 'a + undefined', 'locals.on', 'a;', 'escapeFn(a)'],
        closers,
      ),
      tag(['<%- ', '<%= '], ["include('part', { a, n, x })", "include('part', { a: x, n: 7, x: 1 })"], closers),
    ],
  })
  const part = '<i><%= a %><%- n %><%= user.name %></i>\n'
  const engine = engineOf('ejs', { partials: { part } })
  const includer = () => ({ template: part })
  // ejs writes a double quote as &#34;.
  const normal = (html) => html.replaceAll('#34;', 'quot;')
  const property = fc.property(template, data, (source, given) => {
    expect(engine.render(source, given)).toBe(normal(original.render(source, given, { includer })))
  })
  fc.assert(property, search(400))
})

test.each([
  { delimiter: '?' },
  { delimiter: '$', localsName: 'it' },
  { openDelimiter: '[', closeDelimiter: ']', rmWhitespace: true },
  { rmWhitespace: true },
  {},
])('the options %j agree with ejs', (options) => {
  const { delimiter = '%', openDelimiter = '<', closeDelimiter = '>', localsName = 'locals' } = options
  const spell = (text) =>
    text.replace(/[<%>]/g, (mark) => ({ '<': openDelimiter, '%': delimiter, '>': closeDelimiter })[mark])
  const pieces = [
    ' ',
    '\t',
    '\n',
    '\r\n',
    'x',
    '<%= a%>',
    `<%- ${localsName}.a -%>`,
    '<%_ ; _%>',
    '<%# c -%>',
    '<%- `a \n\n b` %>',
  ]
  const piece = fc.constantFrom(...pieces, '<%% a -%>', '<%%= a _%>', '<%% %>', 'x%%>')
  const engine = engineOf('ejs', { ejs: options })
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (parts) => {
    const source = spell(parts.join(''))
    expect(engine.render(source, { a: '<' })).toBe(original.render(source, { a: '<' }, options))
  })
  fc.assert(property, search(100))
})

test('a name that is all data is reported where no partial is on offer', () => {
  const [bare, listed] = [engineOf('ejs'), engineOf('ejs', { partials: { a: 'A' } })]
  expect(bare.render('<%- include(view) %>', {})).toBe('')
  expect(listed.render('<%- include(view) %>', { view: 'a' })).toBe('A')
  expect([bare.warnings, listed.warnings]).toMatchObject([[{ code: 'unlisted-partials', column: 5 }], []])
})

test('a project that depends on ejs-loader is asked which language it means', async () => {
  const files = {
    'page.ejs': '<%- v %>',
    'package.json': '{ "type": "module", "devDependencies": { "ejs-loader": "*" } }',
  }
  expect((await bundle(files)).warnings).toEqual([expect.stringContaining("'**/*.ejs': 'lodash'")])
  const named = await bundle(files, { options: { dialects: { '**/*.ejs': 'lodash' } } })
  expect([named.page({ v: hostile }), named.warnings]).toEqual([safe, []])
  expect((await bundle(files, { options: { dialects: { '**/*.ejs': 'ejs' } } })).warnings).toEqual([])
})
