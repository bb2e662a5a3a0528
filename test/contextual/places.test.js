import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { raw, safeUrl, SafeString } from '../../runtime/index.ts'
import { compile } from '../../src/entries/compiler.ts'
import { dialects, languages } from '../support/languages.js'
import { toTemplate } from '../support/random-places.js'
import { engineOf, thrown } from '../support/render.js'

const render = (dialect, source, data, options) =>
  engineOf(dialect, { ...languages[dialect].options, contextual: true, ...options }).render(source, data)
const fill = (dialect, html, v0) => render(dialect, toTemplate(dialect, [{ html }]), { v0 })

test.each([
  ['<a href="§">', 'javascript:go()', '<a href="about:invalid">'],
  ['<a href="§">', 'https://a.example/?b=1&c', '<a href="https://a.example/?b=1&amp;c">'],
  ['<a href="/a/§">', 'b/c:d', '<a href="/a/b/c:d">'],
  ['<a href="/a?b=§#§">', 'c&d é', '<a href="/a?b=c%26d%20%C3%A9#c%26d%20%C3%A9">'],
  ['<a href="§&b=§">', '/?a', '<a href="/?a&b=%2F%3Fa">'],
  ['<a href="mailto:§?subject=§">', 'a@b', '<a href="mailto:a@b?subject=a%40b">'],
  ['<a href="§://a">', 'https', '<a href="https://a">'],
  ['<a href="§://a">', 'javascript', '<a href="about:invalid#://a">'],
  ['<a href="jav&#97;script&colon;go(§)">', '%27', '<a href="jav&#97;script&colon;go(&quot;\\u002527&quot;)">'],
  ['<img src="data:image/png;base64,§">', 'a+/=', '<img src="data:image/png;base64,a+/=">'],
  ['<img src="data:§;base64,§">', 'a/b', '<img src="data:a/b;base64,a/b">'],
  ['<a href="/§§">', 'a:b', '<a href="/a:ba:b">'],
  ['<a href="§§">', 'a:b', '<a href="about:invalida%3Ab">'],
  ['<a online="§" onclick="a&&§">', 'b', '<a online="b" onclick="a&&&quot;b&quot;">'],
  ['<script>var chart§; while (n-->0) go(§)</script>', '7', '<script>var chart7; while (n-->0) go("7")</script>'],
  ["<script>++/'/.a; go(§)</script>", 'b', `<script>++/'/.a; go("b")</script>`],
  [
    '<p style="filter: §">',
    'drop-shadow(0 0 calc((1px))) !important',
    '<p style="filter: drop-shadow(0 0 calc((1px))) !important">',
  ],
  ['<p style="top: url§">', '(a)', '<p style="top: url (a)">'],
  ['<img srcset="§ 2x">', 'a.png 1x, b,c.png', '<img srcset="a.png%201x,%20b,c.png 2x">'],
  ['<img srcset="a.png 1x, §">', 'b.png 2x, javascript:go() 3x', '<img srcset="a.png 1x, b.png 2x, about:invalid 3x">'],
  [
    '<meta http-equiv="Refresh" content="0; url=§">',
    'javascript:go()',
    '<meta http-equiv="Refresh" content="0; url=about:invalid">',
  ],
  ['<meta http-equiv=refresh content="§">', '1;URL=https://a', '<meta http-equiv=refresh content="1;URL=https://a">'],
  [
    '<meta http-equiv=refresh content="§; url=https://a?b=§">',
    '1;data:',
    '<meta http-equiv=refresh content="1;about:invalid; url=https://a?b=1%3Bdata%3A">',
  ],
  ['<meta name="a" content="§">', 'b: c', '<meta name="a" content="b: c">'],
  ['<svg><animate values="a;§"/></svg>', 'b;javascript:go()', '<svg><animate values="a;b;about:invalid"/></svg>'],
  ['<svg><style/><title/><a href="§"/></svg>', 'a:b', '<svg><style/><title/><a href="about:invalid"/></svg>'],
  [
    '<svg><foreignObject><textarea><a href="§"></textarea></foreignObject></svg>',
    'a:b',
    '<svg><foreignObject><textarea><a href="a:b"></textarea></foreignObject></svg>',
  ],
  ['<a id=§ b>', 'c d=e', '<a id=c&#32;d&#61;e b>'],
  ['<a id=§ b>', '', '<a id="" b>'],
  ['<a id=§ b>', null, '<a id="" b>'],
  ['<script>a = §</script>', { b: ['</script>', 1] }, '<script>a = {"b":["\\u003c/script\\u003e",1]}</script>'],
  ['<script>a = §</script>', undefined, '<script>a = null</script>'],
  ['<script>a = §</script>', false, '<script>a = false</script>'],
  ['<script>a = 1-§ / §</script>', -1, '<script>a = 1- -1 /  -1</script>'],
  ['<script>a = §</script>', JSON.parse('{"__proto__":1}'), '<script>a = {["__proto__"]:1}</script>'],
  [
    '<script type="application/ld+json">§</script>',
    JSON.parse('{"__proto__":1}'),
    '<script type="application/ld+json">{"__proto__":1}</script>',
  ],
  ['<script>a = "§"</script>', 'b/"\n', '<script>a = "b/\\u0022\\u000a"</script>'],
  ['<p style="color: §">', 'rgb(1, 2, calc(3 * 4))', '<p style="color: rgb(1, 2, calc(3 * 4))">'],
  ['<p style="§">', 'display: none', '<p style="display: none">'],
  ['<p style="top: §">', '0;a:url(b)', '<p style="top: 0\\3b a\\3a url\\28 b\\29 ">'],
  ['<p style="background: §">', 'calc(url(b))', '<p style="background: calc\\28 url\\28 b\\29 \\29 ">'],
  ['<style>p { background: url(§) }</style>', '/a b).png', '<style>p { background: url(/a\\20 b\\29 .png) }</style>'],
  [
    '<style>p { background: url("§") }</style>',
    'javascript:a',
    '<style>p { background: url("about:invalid") }</style>',
  ],
  ['<iframe srcdoc="<p>§"></iframe>', '<b>', '<iframe srcdoc="<p>&amp;lt;b&amp;gt;"></iframe>'],
  ['<!-- §> -->', 'a--', '<!-- a-&#45;> -->'],
  ['<h§></h§>', 2, '<h2></h2>'],
  ['<input §>', 'checked', '<input checked>'],
  ['<input id="a"§>', ' checked', '<input id="a" checked>'],
  ['<input §>', '', '<input >'],
])('%s with %j', (html, value, wanted) => {
  for (const dialect of ['dust', 'ejs', 'blue']) expect(fill(dialect, html, value)).toBe(wanted)
})

test.each([
  ['<§>', 'script'],
  ['<s§>', 'CRIPT'],
  ['<§>', ''],
  ['<script>a§</script>', '()'],
  ['<h§>', '1 onclick'],
  ['<a §>', 'onclick'],
  ['<a o§="b">', 'nclick'],
  ['<a §="b">', 'href'],
  ['<a §="b">', ''],
  ['<a data-§="b">', 'c="" d'],
])('%s throws on %j', (html, value) => expect(() => fill('dust', html, value)).toThrow('cannot be printed in the name'))

describe.each(dialects)('%s', (dialect) => {
  test('raw output stays raw', () => {
    const html = '<script>§</script><a href="§" § style="§">'
    expect(fill(dialect, html, raw('a:b("<")'))).toBe(html.replaceAll('§', 'a:b("<")'))
  })

  test.each(['string', 'async'])('data in text and ordinary attributes compiles to the same %s module', (mode) => {
    const html =
      '<title>§</title><p title="§" class=\'a §\'>§<a href="/a/§">§</a><svg><text x="§">§</text></svg></p><script>a()</script>'
    const codeOf = (contextual) => compile(toTemplate(dialect, [{ html }]), { dialect, mode, contextual }).code
    expect(codeOf(true)).toBe(codeOf(false))
  })

  test('`strict` and development builds still check a value', () => {
    const source = toTemplate(dialect, [{ html: '<script>a = §</script>' }])
    expect(() => render(dialect, source, {}, { strict: true })).toThrow('v0')
    expect(() => render(dialect, source, { v0: Promise.resolve(1) }, { development: true })).toThrow('promise')
  })

  test('with `escape` off, nothing is escaped or refused', () => {
    const source = toTemplate(dialect, [{ html: '<script>/§/; "§"' }])
    expect(render(dialect, source, { v0: '"' }, { escape: false })).toBe('<script>/"/; """')
  })
})

test.each([
  ['dust', '<a href="{x|safeUrl}?a={x|uc}" id={x|uc}>', 'a b', '<a href="a b?a=a%20b" id=a%20b>'],
  [
    'dust',
    '<script>"{x|j}"; {x|js}; "{x|js}"; {x|js|s}</script>',
    '<"',
    '<script>"\\u003c\\""; "\\u003c\\""; "\\u0022\\u005cu003c\\u005c\\u0022\\u0022"; "\\u003c\\""</script>',
  ],
  ['dust', '<script>{x|js}; {x|js|h}; "{x|j}"; "{x}"</script>', false, '<script>false; false; ""; ""</script>'],
  ['dust', '<script>"{x|j}"</script>', ['"\\'], '<script>"\\u0022\\u005c"</script>'],
  ['dust', '<script>{x|round}; {@scriptJson value=x/}</script>', 1.5, '<script>2; 1.5</script>'],
  [
    'dust',
    '<p id="{x|scriptJson}" onclick="go({x|scriptJson})">',
    'a',
    '<p id="&quot;a&quot;" onclick="go(&quot;a&quot;)">',
  ],
  [
    'dust',
    '{#x url="{.}/b"}<a href="{url}"><script>{url}</script>{/x}',
    'a:<',
    '<a href="about:invalid"><script>"a:\\u003c/b"</script>',
  ],
  ['dust', '{#x link="<a href=\'{.}\'>"}{link}{/x}', 'a:b', "<a href='about:invalid'>"],
  ['blue', '<script><%= x | stringify %>; <%= x | uppercase %></script>', 'a', '<script>"a"; "A"</script>'],
  [
    'ejs',
    '<script><%= JSON.stringify(x) %>; "<%= scriptJson(x) %>"</script>',
    ['<'],
    '<script>["\\u003c"]; "[\\u0022\\u005cu003c\\u0022]"</script>',
  ],
  [
    'ejs',
    '<% const q = encodeURIComponent(x) %><a href="?a=<%= q %>&b=<%= encodeURIComponent(x) %>">',
    ' ',
    '<a href="?a=%20&b=%20">',
  ],
  [
    'ejs',
    `<p style="<%= x ? 'display: none;' : '' %>" <%= x ? 'hidden' : '' %>>`,
    1,
    '<p style="display: none;" hidden>',
  ],
  [
    'mustache',
    '<script>{{x | stringify}}; "{{x}}"</script><a href="?{{x | urlencode}}">',
    '/ ',
    '<script>"/ "; "/ "</script><a href="?%2F%20">',
  ],
  ['handlebars', '<script>{{x}}</script>', new SafeString('go("a")'), '<script>go("a")</script>'],
  [
    'ejs',
    `<a href="?<%= 'a=' + encodeURIComponent(x) %>&<%= 'b=' + x %>&<%= new URLSearchParams({ x }) %>">`,
    ' ',
    '<a href="?a=%20&b=%20&x=+">',
  ],
  ['dust', '<a href="/a{?b}?b{/b}&amp;c={x}">', '&', '<a href="/a&amp;c=%26">'],
  [
    'dust',
    `{%esc:j}<a onclick="go('{x}')">{/esc}{%esc:u}<a href="{x}">{/esc}`,
    'a:"',
    `<a onclick="go('a:\\&quot;')"><a href="about:invalid">`,
  ],
  [
    'dust',
    '<a href="?a={x|u}"><script type="application/json">"{x|j}"</script>',
    "' &",
    `<a href="?a=&#39;%20%26"><script type="application/json">"\\u0027 \\u0026"</script>`,
  ],
  ['dust', '<a href="{#x}/u/{.}?a=1{/x}">', 'b/c', '<a href="/u/b/c?a=1">'],
  [
    'ejs',
    `<a href="?a=1<%= x ? '&b=' + x : '' %>"><a href="/a<%= x ? '?' : '&' %>b=<%= x %>">`,
    '&',
    '<a href="?a=1&amp;b=%26"><a href="/a?b=%26">',
  ],
  [
    'ejs',
    `<% const q = 'b=' + x %><a href="?<%= q %>&<%= new URLSearchParams({ x }).toString() %>">`,
    1,
    '<a href="?b=1&x=1">',
  ],
  [
    'ejs',
    `<% const j = JSON.stringify(x) %><script><%= j %>; <%= JSON.stringify(x) || '{}' %></script>`,
    [1],
    '<script>[1]; [1]</script>',
  ],
  [
    'ejs',
    `<script><%= x ? 'a' : x %>; "<%= x ? 'Q&A' : '' %>"; <%= x ? 'go()' : '' %></script>`,
    1,
    '<script>"a"; "Q\\u0026A"; go()</script>',
  ],
  ['ejs', '<script><%- 1 %> / 2; <%= x %></script>', 1, '<script>1 / 2; 1</script>'],
  ['ejs', `<% const o = { a: x ? 'b&c' : '' } %><a href="?a=<%= o.a %>">`, 1, '<a href="?a=b%26c">'],
  ['handybars', '<script>{{x}}</script>', () => 5, '<script>5</script>'],
  ['handybars', '<a href="{{x}}">', false, '<a href="">'],
  [
    'fuchsia',
    '<a href="{{ () => this.x }}"><script>{{ () => this.x }}</script>',
    ['java', 'script:'],
    '<a href="about:invalid"><script>["java","script:"]</script>',
  ],
])('%s: %s with %j', async (dialect, source, x, wanted) => {
  expect(render(dialect, source, { x })).toBe(wanted)
  expect(await engineOf(dialect, { contextual: true }).renderAsync(source, { x })).toBe(wanted)
})

test("the user's safeUrl decides which URLs pass", () => {
  const helpers = { safeUrl: (url) => (url.startsWith('app:') ? url : '#') }
  expect(render('dust', '<a href="{a}" src="{b}">', { a: 'app:a', b: 'https://b' }, { helpers })).toBe(
    '<a href="app:a" src="#">',
  )
})

test.each(dialects.filter((dialect) => dialect !== 'ongine'))('%s: a stream is one value', async (dialect) => {
  const engine = engineOf(dialect, { contextual: true })
  const fillWith = (html, ...chunks) =>
    engine.renderAsync(toTemplate(dialect, [{ html }]), { v0: Readable.from(chunks) })
  expect(await fillWith('<script>§</script>', 'a', Buffer.from('"'))).toBe('<script>"a\\""</script>')
  expect(await fillWith('<a id=§ b>')).toBe('<a id="" b>')
  await expect(fillWith('<a §="b">', 'o', 'nclick')).rejects.toThrow('"onclick" cannot be printed')
})

test("a helper of the user's that is named as an encoder is not followed by a second", () => {
  const helpers = { urlencode: (text) => encodeURI(text) }
  expect(render('handlebars', '<a href="?{{urlencode x}}">', { x: ' &' }, { helpers })).toBe('<a href="?%20%26">')
})

test('data that stands in for a safe result is not taken for one', () => {
  const data = { safeUrl: 'a:b', add: (list) => list.unshift('a:b') }
  expect(render('handybars', '<a href="{{safeUrl}}">', data, { helpers: { safeUrl } })).toBe('<a href="about:invalid">')
  const source = '<% const list = [encodeURIComponent(1)]; add(list) %><a href="<%= list[0] %>">'
  expect(render('blue', source, data)).toBe('<a href="about:invalid">')
})

test('a message is a value like any other', () => {
  const locales = { en: { a: "l'été" } }
  expect(render('dust', `<script>'{@t key="a"/}'</script>`, {}, { locales })).toBe("<script>'l\\u0027été'</script>")
})

test.each(['dust', 'mustache', 'blue'])('%s: an imported template renders only in text', (dialect) => {
  const card = Object.assign(() => '<b>', { $raw: () => '<b>' })
  expect(() => fill(dialect, '<script>§</script>', card)).toThrow('A template was printed')
})

test.each([
  ['<script>a = /§/</script>', 'regular expression'],
  ['<script>a = /[/]§/</script>', 'regular expression'],
  ['<script>if (a) /§/.test(b)</script>', 'regular expression'],
  ['<script>function a() {} /"/.test("§")</script>', 'cannot be followed'],
  ['<script type="text/babel">§</script>', 'cannot be followed'],
  ['<script type="§">§</script>', 'cannot be followed'],
  ['<script>"\\§"</script>', 'start of an escape'],
  ['<script>/* *§/ */</script>', 'start of an escape'],
  ['<script>window.§()</script>', 'any property'],
  ['<a href="javascript:(§)">', 'result of a javascript: URL'],
  ['<svg><script type="text/template">§</script></svg>', 'cannot be followed'],
  ['<p id="{@contextDump key="{a}"/}">', 'double quotes'],
  ['{#a}<script type="text/template">§{/a}', 'place'],
  ['<a href="&§">', 'start of an escape'],
  ['<textarea></§></textarea>', 'start of an escape'],
  ['<a href="javascript:§">', 'result of a javascript: URL'],
  ['<iframe src="data:text/html,§"></iframe>', 'data: URL'],
  ['<a href="§:go()">', 'scheme of a URL'],
  ['<a href="§script&#58;go()">', 'scheme of a URL'],
  ['<a id=§§ b>', 'may stay empty'],
  ['<a on§="go()">', 'event handler'],
  ['<§ipt>', 'goes on with a name'],
  ['<a §click="go()">', 'goes on with a name'],
  ['<meta content="§" http-equiv="refresh">', 'http-equiv before content'],
  ['<p>§<a href="', 'ends inside'],
  ['{?a}<script>{/a}§{?a}</script>{/a}', 'different places'],
  ['<a href="/a{?a}?b={/a}§">', 'different places'],
  ['<script>{#a}"§{/a}</script>', 'different places'],
  ['<p id="{x|scriptJson|s}">', 'double quotes'],
  ['{#a b="<script>§"}{b}{/a}', 'does not end'],
])('%s is refused', (html, reason) => {
  const source = `<p>\n${html.replaceAll('§', '{x}')}`
  const error = thrown(() =>
    compile(source, { dialect: 'dust', contextual: true, warnings: { 'cannot-escape': 'off' } }),
  )
  expect(error).toMatchObject({ code: 'cannot-escape', line: 2 })
  expect(error.message).toContain(reason)
})

test('one escape serves branches that end in different parts of a URL', () => {
  expect(render('dust', '<a href="{?a}/{/a}{x}">', { x: 'b:c' })).toBe('<a href="about:invalid">')
})
