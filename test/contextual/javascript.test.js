import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { engineOf, thrown } from '../support/render.js'

const data = { u: 'javascript:go()', xs: ['a:1', '/b'], s: 'a"b', n: 1 }
const link = '<a href="about:invalid">'
const links = `${link}<a href="/b">`

test.each([
  ['ode', '${xs.map((x) => `<a href="${x}">`).join("")}', links],
  ['fuchsia', '{{ () => this.xs.map((x) => `<a href="${x}">`) }}', links],
  ['ode', '${xs.map((x) => `<a href="${x}">`).sort().reverse().filter(Boolean)}', links.replace('><', '>,<')],
  ['ode', '${xs.reduce((all, x) => all + `<a href="${x}">`, "")}', links],
  ['ode', '<script>${xs.map((x) => `add(${x});`).join("")}</script>', '<script>add("a:1");add("/b");</script>'],
  ['ode', '<a ${n ? `href="${u}"` : ""}>', link],
  ['fuchsia', '{{ function () { return this.xs.map((x) => `<a href="${x}">`) } }}', links],
  ['fuchsia', '<a id={{ function () { return this.s } }} b>', '<a id=a&quot;b b>'],
  ['blue', `<% const open = '<a href="' %><%= open %><%= u %>">`, link],
  ['blue', `<% const open = raw('<a href="') %><%= open %><%= u %>">`, link],
  ['ejs', `<% const open = raw('<script>') %><%= open %><%= s %></script>`, '<script>"a\\"b"</script>'],
  ['ejs', `<%- n ? '<a href="' : '<b src="' %><%= u %>">`, link],
  ['blue', '<% const link = (x) => `<a href="${x}">` %><%= link(u) %>', link],
  ['blue', '<% const o = { a: `<a href="${u}">` } %><%= o.a %><%= o.a.length %>', `${link}26`],
  ['blue', '<% const o = { toString: () => `<a href="${u}">` } %><%= o %>', link],
  ['blue', '<% const attributes = `href="${u}"`; attributes.length %><a <%= attributes %>>', link],
  ['blue', `<% let h = ''; for (const x of xs) { h += '<a href="'; h += x; h += '">' } %><%= h %>`, links],
  [
    'blue',
    `<% const h = []; xs.forEach((x) => { h.push('<a href="'); h.push(\`\${x}\`, '">') }) %><%= h.join('') %>`,
    links,
  ],
  [
    'blue',
    '<% const title = `${s} & c` %><b><%= title %></b><script>a = <%= title %></script>',
    '<b>a&quot;b & c</b><script>a = "a\\"b \\u0026 c"</script>',
  ],
  ['blue', `<% const url = (x) => x + '/c' %><a href="<%= url(u) %>">`, link],
  [
    'blue',
    `<a href="<%= 'java' + u.slice(4) %>"><a href="<%= xs[0] + xs[1] %>">`,
    `<a href="javaabout:invalid">${link}`,
  ],
  [
    'blue',
    '<h<%= n + 1 %>><script>a = <%= n + 1 %>, b = [<%= xs.join(", ") %>]</script>',
    '<h2><script>a = 2, b = ["a:1", "/b"]</script>',
  ],
  ['blue', `<% print('<a href="', u, '">') %>`, link],
  ['blue', `<a href="<%= u || '<' %>">`, link],
  ['ejs', `<script>a = <%= none || 'b' %></script>`, '<script>a = "b"</script>'],
  ['ejs', '<% function show() { %><%= u %><% } %><a href="<% show() %>">', link],
  ['ejs', '<% function show() { %><%= u %><% } const outer = () => show() %><a href="<%= outer() %>">', link],
  [
    'ejs',
    '<% const show = (x) => { %><%= x %>,<% } %><script>[<% xs.forEach(show) %>]</script>',
    '<script>["a:1","/b",]</script>',
  ],
  [
    'lodash',
    '<% const show = (x) => { %><%- x %>,<% } %><script>[<% _.each(xs, show) %>]</script>',
    '<script>["a:1","/b",]</script>',
  ],
  ['ejs', '<% function tree(n) { %><a href="<%= u %>"><% if (n) tree(n - 1) } tree(1) %>', link + link],
  ['ejs', '<% for (const x of xs) { if (!x) continue %><a href="<%= x %>"><% } %>', links],
  ['ejs', '<% switch (n) { case 1: %><a href="<% break; default: %><b src="<% } %><%= u %>">', link],
  ['ejs', '<% if (!n) { %><script></script><% return } %><a href="<%= u %>">', link],
])('%s: %s', async (dialect, source, wanted) => {
  const engine = engineOf(dialect, { contextual: true })
  expect(engine.render(source, data)).toBe(wanted)
  expect(await engine.renderAsync(source, data)).toBe(wanted)
})

test('a pending value inside markup that is stored waits for its escaping', async () => {
  const source = '<% const o = { a: `<a href="${u}">` } %><%= o.a %>'
  expect(await engineOf('blue', { contextual: true }).renderAsync(source, { u: Promise.resolve(data.u) })).toBe(link)
})

test.each([true, false])('a long chain of + that is stored compiles, with contextual: %s', (contextual) => {
  const source = `<% const o = { a: ${"'<b>' + n + ".repeat(40)}'' } %><%= o.a %>`
  expect(engineOf('blue', { contextual }).render(source, data)).toBe('<b>1'.repeat(40))
})

const unsure = [
  ['blue', `<%= ['">', u + '', '<a href="'].reverse().join('') %>`],
  ['blue', `<% const h = ['">']; h.unshift(\`\${u}\`); h.unshift('<a href="') %><%= h.join('') %>`],
  ['blue', `<% let h = '<a href="'; %><%= h %><%= u %>"><% h += '/">' %><%= h %>`],
  ['blue', `<% let h = ''; const close = () => { h += '/">' }; h += '<a href="'; h += u; close() %><%= h %>`],
  ['blue', `<% let h = ''; for (const x of xs) { h += '<a href="'; if (x) continue; h += '/">' } %><%= h %><%= u %>`],
  ['ejs', '<% out: for (const x of xs) { for (;;) { %><a href="<% if (x) break out %>/"><% break } } %><%= u %>'],
  ['ejs', '<% for (const x of xs) { %><a href="<% if (x) continue %>/"><% } %><%= u %>'],
  ['ejs', '<% function open() { %><a href="<% if (n) return %>/"><% } open() %><%= u %>'],
  ['ejs', '<% function deep(n) { if (n) { deep(n - 1) %><%= u %>"><% } %><a href="<% } deep(1) %>/">'],
]

test.each(unsure)('%s: %s is warned of, and escaped or refused', (dialect, source) => {
  expect(compile(source, { dialect }).warnings.map(({ code }) => code)).toContain('data-starts-url')
  const attempt = () => {
    throw new Error(engineOf(dialect, { contextual: true }).render(source, data))
  }
  const { code, message } = thrown(attempt)
  if (code !== 'cannot-escape') expect(message).toContain('href="about:invalid')
})

test.each([
  ['ejs', '<% function show() { %><%= u %><% } show() %><script><% show() %></script>'],
  ['blue', '<script><% xs.forEach(print) %></script>'],
  ['ejs', '<% const o = { get a() { %><%= u %><% } } %><script><% o.a %></script>'],
  ['ejs', '<% try { %><a href="<%= none.a %>"><% } catch { %><%= u %><% } %>'],
  ['blue', `<% const o = { a: '<a href="' }; const h = o.a + u %><%= h %>">`],
])('%s: %s is refused', (dialect, source) => {
  expect(thrown(() => compile(source, { dialect, contextual: true })).code).toBe('cannot-escape')
})

test.each([
  ['blue', `<% let h = ''; for (const x of xs) { h += '<li'; if (x) h += ' class="a"'; h += '>' + x } %><%= h %>`],
  ['blue', '<% const o = { a: `<b title="${s}">${s}</b>` } %><%= o.a %><%= xs.join(", ") %>'],
  ['blue', '<% xs.forEach(print) %>'],
  ['ejs', '<% function row(x) { %><td title="<%= x %>"><%= x %></td><% } xs.forEach(row) %>'],
])('%s: %s compiles as without the option', (dialect, source) => {
  expect(compile(source, { dialect, contextual: true }).code).toBe(compile(source, { dialect }).code)
})
