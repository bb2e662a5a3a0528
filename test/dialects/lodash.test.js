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
