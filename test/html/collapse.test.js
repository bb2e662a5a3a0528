import { describe, expect, test } from 'vitest'
import { engineOf, renderer } from '../support/render.js'

const collapsed = (dialect, source, data) => renderer(dialect)(source, data, { whitespace: 'collapse' })

describe.each([
  'dust',
  'jet',
  'blue',
  'brackets',
  'ode',
  'handybars',
  'handlebars',
  'mustache',
  'fuchsia',
  'ejs',
  'lodash',
])('%s', (dialect) => {
  test.each([
    ['text', '<p>a \t\n  b\r\n\r\nc\u00a0\u00a0d</p>', '<p>a b c\u00a0\u00a0d</p>'],
    ['tags', '<img\n  a=b\n\tc = "d"\n>', '<img a=b c = "d" >'],
    ['quoted values', `<p a="b  \n c"  d='e >  f'>  g</p>`, `<p a="b  \n c" d='e >  f'> g</p>`],
    ['pre', '<PRE  id=a>\n a  <pre>  </pre>  <b>  </b></pre>  b', '<PRE id=a>\n a  <pre>  </pre>  <b>  </b></pre> b'],
    ['textarea', '<textarea>  <pre>\n</textarea>  a', '<textarea>  <pre>\n</textarea> a'],
    ['script', '<script>a  <  b\n"</scripts>"  </SCRIPT>  a', '<script>a  <  b\n"</scripts>"  </SCRIPT> a'],
    ['style', '<style>a  >  b</style>  a', '<style>a  >  b</style> a'],
    [
      'look-alikes',
      '<pre-view>  <!--  <pre>  -->  <title>  <pre></title>  a',
      '<pre-view> <!-- <pre> --> <title> <pre></title> a',
    ],
    ['quotes in text', `it's  1 <  2  "a  b"`, `it's 1 < 2 "a b"`],
  ])('%s', (_, source, expected) => expect(collapsed(dialect, source)).toBe(expected))
})

test('data keeps its whitespace, and a tag ends a run', () => {
  expect(collapsed('dust', '<p title="{a}  {a}">  {a}  {b}  </p>', { a: 'x  y' })).toBe(
    '<p title="x  y  x  y"> x  y  </p>',
  )
})

test('a run goes on through a comment', () => {
  expect(collapsed('dust', 'a \n {! note !}\n b')).toBe('a b')
  expect(collapsed('ejs', 'a \n <%# note %><%# note %>\n b')).toBe('a b')
})

test('whitespace that was asked for stays', () => {
  expect(collapsed('dust', 'a{~n}{~s}{~s}b{`  \n`}c')).toBe('a\n  b  \nc')
  expect(collapsed('ode', 'a\\n\\n#{  }b')).toBe('a\n\n  b')
})

test('parameters and strings in JavaScript are values', () => {
  expect(collapsed('dust', '{@eq key=a value="x  {b}"}yes  {/eq}', { a: 'x  y', b: 'y' })).toBe('yes ')
  expect(collapsed('dust', '{#a p="x  {b}"}{p}{/a}', { a: true, b: 'y' })).toBe('x  y')
  expect(collapsed('ode', '${`<b>  ${a}</b>`}', { a: 1 })).toBe('<b>  1</b>')
})

test.each([
  ['dust', '{?a}<pre id="a">{:else}<pre>{/a}1  2</pre>3  4', '<pre id="a">1  2</pre>3 4'],
  ['dust', '{?a}<pre>{/a}1  2{?a}</pre>{/a}3  4', '<pre>1  2</pre>3 4'],
  ['dust', '<pre>{#xs}1  2{/xs}</pre>{#xs}3  4{/xs}', '<pre>1  2</pre>3 4'],
  ['dust', '{@select key=a}{@eq value=2}1  2{/eq}{@none}3  4{/none}{/select}', '3 4'],
  ['dust', '<pre>{+a/}</pre>{+b/}{<a}1  2{/a}{<b}3  4{/b}', '<pre>1  2</pre>3 4'],
  ['handybars', '{{#uppercase}}a  <pre>b  c</pre>{{/uppercase}}', 'A <pre>B  C</pre>'],
  ['ejs', '<% if (a) { %><a id="1  <% } else { %><a id="2<% } %>  ">3  4', '<a id="1    ">3 4'],
  ['ejs', '<% switch (a) { case 1: %><pre><% break; default: %><pre><% } %>1  2</pre>3  4', '<pre>1  2</pre>3 4'],
  ['blue', '<pre><% xs.forEach(() => { %>1  2<% }) %></pre>3  4', '<pre>1  2</pre>3 4'],
  ['blue', `<% print('<pre>') %>1  2<%= '</pre>' %>3  4`, '<pre>1  2</pre>3 4'],
  ['ongine', '["1  ", " 2", {"tag": "pre", "in": "3  4"}]', '<!DOCTYPE HTML>1 2<pre>3  4</pre>'],
])('follows %s: %s', (dialect, source, expected) => {
  expect(collapsed(dialect, source, { a: 1, xs: [1] })).toBe(expected)
})

test('reaches partials and the blocks of a layout', () => {
  const engine = engineOf('brackets', { whitespace: 'collapse', partials: { base: '<p>  [[block:a]][[/block]]</p>' } })
  expect(engine.render('[[extends:base]][[block:a]]1  2[[/block]]')).toBe('<p> 1 2</p>')
})

test('works with escaping off', () => {
  expect(renderer('ejs')('a  <pre>  </pre>', {}, { whitespace: 'collapse', escape: false })).toBe('a <pre>  </pre>')
})
