import fc from 'fast-check'
import _ from 'lodash'
import { expect, test } from 'vitest'
import { data, tag, templates, values } from '../script/programs.js'
import { hostile, rejects, renders, safe, search } from '../script/support.js'
import { engineOf } from '../support/render.js'

renders(
  'lodash',
  {
    'raw and escaped output': ['<%= v %>|${v}|<%- v %>|<%- "<b>" %>', `${hostile}|${hostile}|${safe}|&lt;b&gt;`],
    'print and obj': ['<% print(obj.v, null, 1) %><%= obj.nope %>', `${hostile}1`],
    'obj with a default': ['<% obj || (obj = {}) %><%- obj.v %>', safe],
    'the functions of _ that are built in': [
      "<% _.each({ a: 1, b: 2 }, (n, key) => { %><%= key + n %><% }) %><%= _.map([{ a: { b: 3 } }], 'a.b') %><%= _.escape(v) %>",
      `a1b23${safe}`,
    ],
    'all of lodash as a helper': ["<%- _.kebabCase('a B') %><%- _(['c']).join() %>", 'a-bc', {}, { helpers: { _ } }],
    'the marks of ejs are text': ['%%> -%>', '%%> -%>'],
  },
  { data: { v: hostile } },
)

rejects('lodash', { 'a value left open': ['a\n${b', '2:1', 'Add }'] })

test('another function of _ is read from the data, with a warning', () => {
  const engine = engineOf('lodash')
  expect(engine.render("<%= _.upperFirst('a') %>", { _ })).toBe('A')
  expect(engine.warnings).toMatchObject([{ code: 'unknown-helper', column: 5 }])
})

test('random templates agree with lodash', () => {
  const printed = [
    ...values,
    "'<b>' + a",
    'null',
    'a + undefined',
    'obj.on',
    '_.escape(a)',
    '_.map(xs, (x, i) => x + i)',
  ]
  const template = templates({
    text: ['<p>', ' ', '\n', '\r\n', '\\n', '`', "'", '$ {', '}', '\u2028'],
    code: (code) => tag(['<% ', '<%\n'], [code], [' %>', '%>']),
    leaves: [
      tag(['<%= ', '<%-'], printed, [' %>', '%>']),
      tag(['${'], printed, ['}']),
      tag(['<% print('], printed, ['); %>', ', n); %>']),
      tag(
        ['<% _.forEach('],
        ['xs', 'user', 'a', 'null'],
        [', function (v, k) { %><%- k + v %><% '],
        ['', 'return false '],
        ['}); %>'],
      ),
    ],
  })
  const engine = engineOf('lodash')
  const property = fc.property(template, data, (source, given) => {
    expect(engine.render(source, given)).toBe(_.template(source)({ ...given, total: undefined, label: undefined }))
  })
  fc.assert(property, search(400))
})

test.each([
  '_(xs).size()',
  '_[name](xs)',
  '[xs].map(_).length',
  '_.map(xs, _.size)',
  '_.map(xs, { a: 1 })',
  "_.map(xs, ['a', 1])",
])('%s is reported', (code) => {
  const engine = engineOf('lodash')
  engine.render(`<%= ${code} %>`, { _, xs: [1], name: 'size' })
  expect(engine.warnings).toMatchObject([{ code: 'unknown-helper' }])
})

test('_.each and _.map take a context', () => {
  const source =
    '<% _.each(xs, function (x) { %><%- this.unit + x %><% }, shop) %><%= _.map(xs, function () { return this.unit }, shop) %>'
  expect(engineOf('lodash').render(source, { xs: [1, 2], shop: { unit: '$' } })).toBe('$1$2$,$')
})

test.each([
  { escape: /\{\{([\s\S]+?)\}\}/g },
  { escape: /\{\{-(.+?)\}\}/, interpolate: /\{\{(.+?)\}\}/, evaluate: /\{%([\s\S]+?)%\}/ },
  { interpolate: /<%=([\s\S]+?)%>/g },
  { variable: 'it' },
])('the options %o agree with lodash', (options) => {
  const source = '{{ it.a }} {{- it.n }} {% print(it.n) %} ${it.a} <%= it.a %> <%- it.n %><% if (it.n) { %>!<% } %>'
  const it = { a: '<', n: 2 }
  const given = options.variable ? it : { it }
  const asSources = _.mapValues(options, (value) => value.source ?? value)
  for (const lodash of [options, asSources])
    expect(engineOf('lodash', { lodash }).render(source, given)).toBe(_.template(source, options)(given))
})

test.each(['{{.+}}', '(', /(a)(b)/, 1])('%s is no pattern for a tag', (escape) => {
  expect(() => engineOf('lodash', { lodash: { escape } })).toThrow(
    '`lodash.escape` must be a regular expression with one group',
  )
})

test('_.map takes a path, an index or nothing, and throws on a pattern from the data', () => {
  const engine = engineOf('lodash')
  const source = "<%= _.map(xs, '[0].length') %>|<%= _.map(xs, 1) %>|<%= _.map(xs) %>"
  const given = { xs: [['ab', 'c']] }
  expect(engine.render(source, given)).toBe(_.template(source)(given))
  expect(() => engine.render('<%= _.map(xs, pattern) %>', { ...given, pattern: { a: 1 } })).toThrow(TypeError)
})
