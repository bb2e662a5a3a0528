import { describe, expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { bundle } from '../support/bundlers.js'
import { renderer, thrown } from '../support/render.js'

const warningsOf = (dialect, source, options) => compile(source, { dialect, ...options }).warnings
const codesOf = (...args) => warningsOf(...args).map(({ code }) => code)

/** How each dialect prints `x`: escaped, raw, and through a helper. */
const forms = {
  dust: ['{x}', '{x|s}', (name) => `{x|${name}}`],
  jet: ['{x}', '{x|s}', (name) => `{x|${name}}`],
  blue: ['<%= x %>', '<%= raw(x) %>', (name) => `<%= x | ${name} %>`],
  brackets: ['[[= x ]]', '[[- x ]]', (name) => `[[= ${name}(x) ]]`],
  ode: ['${x}', '${raw(x)}', (name) => `\${${name}(x)}`],
  handybars: ['{{x}}', '{{{x}}}', (name) => `{{${name} x}}`],
  handlebars: ['{{x}}', '{{{x}}}', (name) => `{{${name} x}}`],
  mustache: ['{{x}}', '{{{x}}}', (name) => `{{x | ${name}}}`],
  fuchsia: ['{{ () => this.x }}', '{{ () => raw(this.x) }}', (name) => `{{ () => ${name}(this.x) }}`],
  ejs: ['<%= x %>', '<%- x %>', (name) => `<%= ${name}(x) %>`],
  lodash: ['<%- x %>', '<%= x %>', (name) => `<%- ${name}(x) %>`],
}

const unsafe = [
  ['<§>', 'data-in-tag-name'],
  ['<h§>', 'data-in-tag-name'],
  ['</§>', 'data-in-tag-name'],
  ['<a §>', 'data-in-attribute-name'],
  ['<a id="a" data-§="b">', 'data-in-attribute-name'],
  ['<a id=§>', 'data-in-unquoted-attribute'],
  ['<a href = /a/§>', 'data-in-unquoted-attribute'],
  [`<a onClick="go('§')">`, 'data-in-event-handler'],
  ['<script>go("§")</script>', 'data-in-script'],
  ['<SCRIPT type="application/json">"</p>" §</SCRIPT>', 'data-in-script'],
  ['<style>p > b { color: § }</style>', 'data-in-style'],
  ['<p style="color: §">', 'data-in-style-attribute'],
  ['<iframe srcdoc="<p>§"></iframe>', 'data-in-srcdoc'],
  ['<a href="§">', 'data-starts-url'],
  [`<img alt="a>b" SRC='§/a.png'>`, 'data-starts-url'],
  ['<form action=" \t§">', 'data-starts-url'],
  ['<button formaction="Java§">', 'data-starts-url'],
  ['<object data="§">', 'data-starts-url'],
  ['<a href="javascript:go(§)">', 'data-in-script-url'],
]

const safe = [
  '<p>§ < §</p>',
  `<p title="§" id='§' data-href="§" data-onclick="§" data="§">`,
  '<a href="/§"><a href="#§"><a href="?a=§"><a href="https://§"><a href="mailto:§"><a href="page-§.html">',
  '<!-- <script> <a href="§"> --> §',
  '<textarea><a §></textarea><title><§></title>',
  '<script src="/a.js"></script>§<style></style >§',
  '<!doctype html><script-editor>§</script-editor>',
]

describe.each(Object.entries(forms))('%s', (dialect, [escaped, raw, through]) => {
  const fill = (html, tag) => html.replaceAll('§', () => tag)

  test.each(unsafe)('warns of %s', (html, code) => {
    const source = fill(html, escaped)
    const [warning, ...more] = warningsOf(dialect, `<p>\n${source}`)
    expect([warning.code, warning.line, more]).toEqual([code, 2, []])
    expect(warning.column).toBeGreaterThan(html.indexOf('§'))
    expect(warning.column).toBeLessThan(html.indexOf('§') + escaped.length)
    expect(codesOf(dialect, source, { mode: 'stream' })).toEqual([code])
    expect(codesOf(dialect, source, { escape: false })).toEqual([])
    expect(codesOf(dialect, fill(html, raw))).toEqual([])
    expect(codesOf(dialect, fill(html, through('round')))).toEqual([])
  })

  test.each(safe)('is silent on %s', (html) => expect(codesOf(dialect, fill(html, escaped))).toEqual([]))

  test.each([
    ['<a href="§">', 'safeUrl', []],
    ['<a href="§">', 'urlencode', []],
    ['<a href=§>', 'safeUrl', ['data-in-unquoted-attribute']],
    ['<a href="§">', 'uppercase', ['data-starts-url']],
    ['<script>go(§)</script>', 'scriptJson', []],
    ['<script>go("§")</script>', 'scriptJson', ['data-in-script']],
    ['<script>go(§)</script>', 'safeUrl', ['data-in-script']],
    ['<p data-a="§">', 'scriptJson', ['script-json-in-attribute']],
    ['<p onclick="go(§)">', 'scriptJson', ['script-json-in-attribute']],
    ['<p onclick="go(§)" data-a="§">', 'stringify', []],
  ])('%s through %s', (html, helper, codes) => {
    for (const mode of ['string', 'async'])
      expect(codesOf(dialect, fill(html, through(helper)), { mode })).toEqual(codes)
  })

  test('the fixes render', () => {
    const render = (html, helper, x) => renderer(dialect)(fill(html, through(helper)), { x })
    expect(render('<a href="§">', 'safeUrl', 'javascript:go()')).toBe('<a href="about:invalid">')
    const start = { handlebars: '/?a&#x3D;', mustache: '&#x2F;?a&#x3D;' }[dialect] ?? '/?a='
    expect(render('<a href="§">', 'safeUrl', '/?a="&b')).toBe(`<a href="${start}&quot;&amp;b">`)
    expect(render('<script>§</script>', 'scriptJson', { a: '</b' })).toBe('<script>{"a":"\\u003c/b"}</script>')
  })
})

/** `§` marks each place that must be warned of. */
function expectMarked(dialect, marked, options) {
  const columns = marked
    .split('§')
    .slice(0, -1)
    .map((_, index, parts) => parts.slice(0, index + 1).join('').length + 1)
  expect(warningsOf(dialect, marked.replaceAll('§', ''), options).map(({ column }) => column)).toEqual(columns)
}

test.each([
  `<script>a = "{x|j}", b = '{x|j}', c = {x|js}, d = {x|js|s}, e = "{x|uc}", f = §{x|j}, g = §{x|uc}</script>`,
  '<script>a = `§{x|j}`; /* " */ b = /"/; c = "\\"" + §{x|j}; d = 1 / 2 + "{x|j}"</script>',
  `<a onclick="go('{x|j}', &quot;{x|j}&quot;, {x|js}, '§{x|js}', '§{x|uc}', §{x|j})">`,
  '<a href="{x|uc}" src="§{x|u}" id={x|u} action="§{x|safeUrl|jp}" ping="{x|safeUrl|h}" cite="{x|safeUrl}§{y}">',
  '<p id="§{x|scriptJson|s}"><script>{@scriptJson value=x/}</script>',
  '{#xs}<h{$idx} id={$len} a={@size key=x/} b={@math key="{x}" method="abs"/}>{/xs}',
  '<a href="{?a}/{/a}§{x}"><a href="{?a}/{:else}#{/a}{x}"><a href="{#xs}/{/xs}§{x}">',
  '<input {?a}checked{/a} {?b}id="{x}"{:else}id=§{x}{/b}>{x}',
  '{?a}<script>{/a}§{x}{?a}</script>{/a}{x}',
  '<a href="/{#xs}§{.}"><a href="{/xs}">',
  '<script>{@select key=a}{@eq value="{b}"}§{x}{/eq}{@none}§{y}{/none}{/select}</script>',
  '<script>{>p a="{x}"/}{+code/}</script>{<code}§{x}{/code}{<other}{x}<a id=§{x}>{/other}',
  '<scr{! cut !}ipt>§{x}</scr{! cut !}ipt>{x}<!{! cut !}-- <a {x}> -{! cut !}-><a §{x}>',
])('dust: %s', (marked) => expectMarked('dust', marked))

test("the user's helpers", () => {
  const helpers = { './helpers.js': ['j', 'safeUrl', 'when'] }
  expectMarked('dust', '<a href="{x|safeUrl}" {@when}id=§{x}{/when}><script>"§{x|j}"</script>', { helpers })
  expectMarked('handybars', '<a href="{{safeUrl x}}" {{#when a}}id=§{{x}}{{/when}}>', { helpers })
  expectMarked('handlebars', '<a href="{{safeUrl x}}" {{#when a}}id=§{{x}}{{/when}}>', { helpers })
  expectMarked('dust', '<input {#a}id=§{x}{/a}>', { dust: { chunks: true } })
})

test('a message is data only when it is given values', () => {
  const locales = { en: { a: 'A' } }
  expectMarked('dust', '<a href="{@t key="a"/}" src="§{@t key="a" b=x/}">', { locales })
  expectMarked('handybars', '<a href="{{t "a"}}" src="§{{t "a" b=x}}">', { locales })
  expectMarked('ejs', `<a href="<%= t('a') %>" src="<%= §t('a', x) %>">`, { locales })
})

test.each([
  ['handlebars', '{{#each xs}}<a id={{@index}} b=§{{@key}} c={{length x}}>{{/each}}'],
  ['handlebars', '<a {{#a}}id=§{{x}}{{/a}}>{{#*inline "p"}}<a id=§{{x}}>{{/inline}}{{#> q}}<a id=§{{x}}>{{/q}}{{> p}}'],
  ['handybars', '{{#each xs}}<a id={{@index}} b=§{{@key}} c={{length x}}>{{/each}}'],
  ['ejs', `<a <%= a ? 'checked' : '' %> <%= a && 'b' %> <%= §a || 'b' %> c=<%= Number(x) %> d=<%= -x %>>`],
  ['ejs', '<a b=<%= x * 2 + 1 %> c=<%= §x + 1 %> d=<%= xs.length %> e=<%= Math.max(x) %> f=<%= x.toFixed(1) %>>'],
  ['ejs', `<a href="<%= '/a/' + x %>" src="<%= \`\${§x}/a\` %>" action="<%= a ? safeUrl(x) : §y %>">`],
  ['ejs', '<a href="<%= encodeURIComponent(x) %>" src="<%= §encodeURI(x) %>" id="<%- §scriptJson(x) %>">'],
  ['ejs', '<% xs.forEach((x, i) => { %><a b=<%= i + 1 %> c=<%= §x %>><% }) %>'],
  ['ejs', '<% for (let i = 0; i < n; i++) { %><a b=<%= i %>><% } for (const k in x) { %><a b=<%= §k %>><% } %>'],
  [
    'ejs',
    `<% const a = safeUrl(x); let b = '/'; b += x; let c = '/'; c = x %><a href="<%= a %>" src="<%= b %>" cite="<%= §c %>">`,
  ],
  [
    'ejs',
    `<% var a = a || '/'; const [b] = x, c = []; c.push(x) %><a href="<%= §a %>" src="<%= §b %>" cite="<%= §c %>">`,
  ],
  [
    'ejs',
    `<% const Number = x => x; function path(x) { return '/' + x } %><a b=<%= §Number(x) %> href="<%= path(x) %>">`,
  ],
  ['ejs', `<%= '<script>' %><%= x %><script><%= §JSON.stringify(x) %></script>`],
  ['ejs', '<a href="<% if (a) { %>/<% } %><%= §x %>" src="<% if (a) { %>/<% } else { %>#<% } %><%= x %>">'],
  ['ejs', '<% if (a) { %><a title="<% } else { %><b title="<% } %><%= x %>" id=<%= §x %>>'],
  ['lodash', '<% _.forEach(x, (value, key) => { %><a b=<%- §key %>><% }) %>'],
  ['ode', '${xs.map(x => `<a href="${§x}" title="${x}">${x}</a>`).join("")}'],
  ['ode', `\${xs.map(x => { return '<a id=' + §x + '>' })}<a \${a ? \`title="\${x}"\` : ''}>`],
  ['ode', `<a \${xs.map(x => \`data-a="\${x}"\`).join(' ')}>\${['<a href="', §x, '">'].join('')}`],
  ['ode', '${xs.reduce((all, x) => all + `<a href="${§x}">`, "")}${x === `<a href="${y}">`}'],
  ['blue', '<% const link = x => `<a href="${§x}">` %><%= link(a) %><%= xs.map(link) %>'],
  [
    'blue',
    `<% let h = '<a'; h += ' id=' + §x; h += '>' + x; const ps = []; ps.push(\`<\${§x}>\`) %><%= h + ps.join('') %>`,
  ],
  ['blue', `<% print('<a href="', §x, '">', x) %>`],
  ['brackets', '<a href="[[= helpers(x).lowercase().safeUrl() ]]" src="[[= helpers.safeUrl(x) ]]">'],
  ['brackets', '[[extends:base]][[block:a]]<a href="[[= §x ]]">[[/block]]'],
  ['fuchsia', '{{ function () { return this.xs.map(x => `<a href="${§x}">`) } }}'],
  [
    'ongine',
    '{"tag": "a", "attributes": {"href": "§{{x}}", "id": "{{x}}", "onclick": "§{{x}}", "src": "{{safeUrl(x)}}"}}',
  ],
  ['ongine', '[{"tag": "script", "in": ["§{{x}}", "{{scriptJson(x)}}"]}, "{{x}}", "<a id=§{{x}}>"]'],
  ['ongine', '{"api": "repeat", "number": 2, "in": "<h{{current}}>"}'],
  ['ongine', '{"api": "each", "array": "{{xs}}", "in": "<h§{{item}}>"}'],
])('%s: %s', (dialect, marked) => expectMarked(dialect, marked))

test.each([
  ['blue', `<% const open = '<a href="' %><%= open %><%= §u %>">`],
  ['blue', `<% const open = '<a href="'; if (open === x) {} %><%= open %><%= §u %>">`],
  ['blue', `<% const tags = { a: '<a href="', b: '<b title="' } %><%= tags[x] %><%= §u %>"><%= tags.b %><%= u %>">`],
  ['blue', `<% const open = (name) => \`<a \${raw(name)} href="\` %><%= open(x) %><%= §u %>">`],
  [
    'blue',
    `<% const all = []; for (const x of xs) { all.push('<a href="'); all.push(§x, '">', x) } %><%= all.join('') %>`,
  ],
  ['ejs', `<% var s = '<b>'; s += ''; var s = '<a href="' %><%- s %><%= §u %>">`],
  ['ejs', `<% const open = '<a href="' %><%- open %><%= §u %>"><%= open %><%= u %>`],
  ['ejs', '<% const link = (to) => { %><a href="<%= §to %>"><% }; link("/"); link(x) %>'],
  ['ejs', '<% const link = (to) => { %><a href="<%= to %>"><% }; link("/"); link("/" + x) %>'],
  ['blue', `<% const o = { a: '/' }; let p; if (c) p = '/' %><a href="<%= o[k] %><%= §x %>" src="<%= p %><%= §x %>">`],
  ['blue', `<a href="<%= ['/p', x].join('/') %>"><%= ['<a', c && 'id="a"', '>', x].filter(Boolean).join(' ') %>`],
  ['ejs', '<% function show() { %><%= §x %><% } %><a href="<% show() %>">'],
  ['ejs', '<% function open() { %><a href="<% } open() %><%= §x %>">'],
  ['ejs', '<% function wrap(body) { %><script><% body() %></script><% } wrap(() => { %><%= §x %><% }) %>'],
  ['dust', `<a href="${Array.from({ length: 40 }, (_, n) => `{?a${n}}/${n}{/a${n}}`).join('')}§{u}">`],
  ['dust', '{#a}{#b}<p title="§{.}{/b}"><a href="{/a}'],
])('%s: the place is followed in %s', (dialect, marked) => expectMarked(dialect, marked))

test('data after more branches than can be told apart is taken to be unsafe', () => {
  const names = Array.from({ length: 80 }, (_, n) => `{?a}<p a${n}="{:else}`).join('') + '{/a}'.repeat(80)
  expect(codesOf('dust', `${names}{x}`)).toEqual(['data-in-unknown-place'])
})

test('so is data behind more calls than are followed', () => {
  const calls = Array.from({ length: 400 }, (_, n) => `const f${n + 1} = (u) => f${n}(u);`).join('')
  const source = `<% const f0 = (u) => '<a href="' + u + '">'; ${calls} %><%= f400(x) %>`
  expect(codesOf('blue', source)).toEqual(['data-in-unknown-place'])
})

test('each code can be silenced or made an error', () => {
  const source = '<a href="{x}" id={x}>'
  expect(codesOf('dust', source, { warnings: { 'data-starts-url': 'off' } })).toEqual(['data-in-unquoted-attribute'])
  const error = thrown(() => codesOf('dust', source, { filename: 'a.dust', warnings: { 'data-starts-url': 'error' } }))
  expect(error.message).toMatch(/^a\.dust:1:10: .*safeUrl.*\[data-starts-url\]/)
})

test.each(['esbuild', 'rollup', 'vite'])('%s gets one line for each code, and the same output', async (bundler) => {
  const files = { 'a.dust': '<a href="{x}" src="{x}">{>b/}', 'b.dust': '<form action="{x}" id={x}>' }
  const { warnings, page } = await bundle(files, { bundler })
  expect(warnings).toHaveLength(2)
  expect(warnings[0]).toMatch(/a\.dust:1:10: .*\[data-starts-url\] \(and in 2 more places\); .*check/)
  expect(page({ x: 'a:b' })).toBe('<a href="a:b" src="a:b"><form action="a:b" id=a:b>')
})

test('deep loops and variables that double do not multiply the work', () => {
  const loops = `<a b="${'{#a}"><a c="'.repeat(100)}{x}${`"><a d="{/a}`.repeat(100)}">`
  expect(codesOf('dust', loops)).toEqual([])
  const doubling = Array.from({ length: 100 }, (_, n) => `const a${n + 1} = a${n} + a${n};`).join('')
  expect(codesOf('ejs', `<% ${doubling} %><a b=<%= a100 %>>`)).toEqual(['data-in-unquoted-attribute'])
})

test('JavaScript nested nearly to the limit is read to its end', () => {
  expect(codesOf('blue', `<%= '<a id=' + x${" + ' '".repeat(950)} %>`)).toEqual(['data-in-unquoted-attribute'])
  const loops = `${'<% xs.forEach(x => { %>'.repeat(199)}<a id=<%= x %>>${'<% }) %>'.repeat(199)}`
  expect(codesOf('ejs', loops)).toEqual(['data-in-unquoted-attribute'])
})
