// What record.js compiled, and the data for it. A case that a release has stored must keep its data.
const padding = { dust: `{! ${'.'.repeat(2100)} !}`, handybars: `{{#if never}}${'.'.repeat(2100)}{{/if}}` }

class Author {
  first = 'Ada'
  get name() {
    return `${this.first} <L>`
  }
  initial() {
    return this.first[0]
  }
}

const shop = ({ raw, template }) => ({
  title: 'Tea & <cake>',
  note: raw('<em>new</em>'),
  badge: template((data) => `<mark>${data.count}</mark>`),
  count: 2,
  kind: 'row',
  key: 'name',
  link: 'javascript:go()',
  json: '{"a":1}',
  none: [],
  tags: ['b"', "a'", 'c'],
  author: new Author(),
  sizes: new Map(Object.entries({ s: 1, m: 2 })),
  items: [
    { name: 'Assam <1>', price: 4, sale: true },
    { name: 'Sencha', price: 6.5 },
  ],
  greet: () => 'Hi <you>',
})

async function* arriving(...items) {
  yield* items
}

const pending = (runtime) => ({
  ...shop(runtime),
  user: Promise.resolve({ name: Promise.resolve('<Bo>'), admin: true }),
  late: Promise.resolve('<late>'),
  rows: arriving({ id: 1 }, { id: '<2>' }),
  log: arriving('one <', '> two'),
  failing: () => Promise.reject(new Error('<gone>')),
})

const helpers = `import { raw } from 'unplugin-templates/runtime'
export const shout = (value) => value + '!'
export const box = ({ label }, { body, get }) => raw('<div>' + label.length + get('count') + body() + '</div>')
export const twice = (value, { fn }) => raw('' + fn(value) + fn(value))
export const byPrice = (a, b) => b.price - a.price`

const chunks = `export const wrap = (chunk, context, bodies, params) =>
  chunk.write('<' + context.resolve(params.tag) + '>').render(bodies.block, context.push({ count: 9 })).write('</>')`

const dust = `{title} {title|s} {title|j} {title|u} {title|uc} {tags|js} {json|jp|js|s} {title|shout} {title|uppercase}
{note} {greet} {author.name} {author.initial} {author[key]} {link|safeUrl} {tags|scriptJson}
{#items}{$idx}/{$len} {name} {title}{@first}F{/first}{@last}L{/last}{@sep}, {/sep}{/items}
{#none}x{:else}empty{/none}{?count}yes{/count}{^none}no{/none}{#author label="by {title}"}{label} {label|s} {label|shout}{name}{/author}
{@select key=count}{@eq value=1}1{/eq}{@gt value="1" type="number"}>1{/gt}{@any}any{/any}{@none}none{/none}{/select}
{@eq key=count value="2" type="number"}={/eq}{@ne key=count value=1}a{/ne}{@lt key=count value=3}b{/lt}{@lte key=count value=2}c{/lte}{@gte key=count value=2}d{/gte}
{@math key=count method="multiply" operand=3/} {@size key=tags/} {#items[1]}{@contextDump/}{/items[1]}
{@box label="a {count}"}{title}{/box}{>row name="given {count}"/}{>"parts/{kind}":author/}`

const handybars = `{{title}} {{{title}}} {{note}} {{greet}} {{author.name}} {{author[key]}} {{tags}} {{badge}}
{{#each items}}{{@index}} {{@key}} {{@first}} {{@last}} {{name}} {{@parent.title}} {{@root.count}} {{this.price}}{{badge}}{{/each}}
{{#each sizes unit="cm"}}{{@key}}={{this}}{{unit}} {{/each}}{{#each none}}x{{else}}empty{{/each}}
{{#with author}}{{name}} {{count}}{{/with}}{{#if count 2}}two{{/if}}{{#unless none}}no{{/unless}}
{{#twice author}}[{{name}}]{{/twice}} {{#uppercase}}<b>{{title}}</b>{{/uppercase}} {{#replace "Tea" "Pie"}}{{title}}{{/replace}}
{{#sort items byPrice}}{{name}};{{/sort}} {{join tags "<br>"}} {{add count 1}} {{pi}} {{#frame author size=3}}{{title}}{{/frame}}`

const dustFiles = { 'row.dust': '<li>{name}</li>', 'parts/row.dust': '<td>{name}</td>', 'helpers.js': helpers }
const frame = { 'parts/frame.handybars': '<p>{{name}} {{size}} {{@partial-block}}</p>', 'helpers.js': helpers }
const options = { helpers: './helpers.js', partials: 'parts/*' }

const kit = `add(1, 2); after(tags, 1); all(1, 2); any(0, 3); bytes(2800); ceil(1.2); compare(1, '<', 2); div(6, 3)
date(new Date(2020, 1, 3, 4, 5), 'EEE do MMMM yyyy, h:mm a'); date('03/02/2020', 'yyyy-MM-dd', { parse: 'dd/MM/yyyy' })
empty(none); endsWith(title, '>'); even(2); filter(items, 'sale').length; first(tags); floor(1.8); get(items, '[0].name')
fromNow(Date.now() - 3 * 36e5); gt(2, 1); gte(2, 2); has(author, 'first'); includes(tags, 'c'); is(1, 1); isLike(1, '1')
isNot(1, 2); isNotLike(1, 2); join(tags); keys(sizes); last(tags); length(tags); lowercase(title); lt(1, 2); lte(1, 1)
max(1, 2); mean(1, 2); min(1, 2); mul(2, 3); not(0); notEmpty(tags); number(1234.5, 2, { locale: 'en' }); odd(1)
numberFormat(1234.5, 2); ordinalize(42); padEnd('a', 3, '.'); padStart('a', 3, '.'); phone('2025550143'); pi(); pow(2, 3)
random(4, 5); replace(title, 'a', 'o'); reverse(tags); round(1.5); slice(tags, 1, 2); slugify('Crème brûlée'); sort(tags)
split('a,b'); startsWith(title, 'T'); stringify(items[1]); sub(3, 1); ucfirst('a b'); ucsentences('a. b'); ucwords('a b')
uppercase(title); urldecode('%3C'); urlencode('<'); values(sizes)`

const locales = {
  'en.json': JSON.stringify({ hello: 'Hi <{name}>', row: 'Row', cups: { one: '{count} cup', other: '{count} cups' } }),
  'fr.json': JSON.stringify({ hello: 'Salut {name}', cups: { one: '{count} tasse', other: '{count} tasses' } }),
}

/** The first of `files` is the page. */
export const cases = {
  card: { files: { 'card.dust': '<h2>{title}</h2>' } },
  'dust-small': { files: { 'page.dust': '{title}{note}{#items}{name}{count}{@sep},{/sep}{/items}{?none}x{/none}' } },
  'dust-loop': {
    files: { 'page.dust': '{#tags}<i>{.}</i>{:else}none{/tags}{@eq key=count value="2" type=kind}={/eq}' },
  },
  'dust-long': { files: { 'page.dust': dust + padding.dust, ...dustFiles }, options },
  'dust-chunks': {
    files: { 'page.dust': '{@wrap tag="h{count}"}{count}{/wrap}{write}{#write/}', 'chunks.js': chunks },
    options: { dust: { chunks: './chunks.js' } },
    data: () => ({ count: 2, write: (chunk) => chunk.write('<hr>') }),
  },
  'dust-strict': { files: { 'page.dust': '{title}{author.name}' }, options: { strict: true }, development: true },
  'dust-unescaped': {
    files: { 'page.dust': '{title}{@nope/}{title|nope}' },
    options: { escape: false, missing: 'warn' },
  },
  'dust-stream': {
    files: {
      'page.dust': `${dust}{user.name}{late|s}{log}{#rows}{id};{/rows}{?user}in{/user}{#failing}x{:error}{message}{/failing}`,
      ...dustFiles,
    },
    query: '?stream',
    options,
    data: pending,
  },
  jet: {
    files: {
      'page.jet': `{* a *}{!none}no{/none}{@eq key="count" value=2}{value}{/eq}{>row name='Jim'}{~lt}`,
      'row.jet': '{name}{title}',
    },
  },
  'handybars-small': {
    files: { 'page.handybars': '{{title}}{{badge}}{{#each items}}{{name}}{{badge}}{{/each}}{{#if none}}x{{/if}}' },
  },
  'handybars-long': { files: { 'page.handybars': handybars + padding.handybars, ...frame }, options },
  'handybars-async': {
    files: { 'page.handybars': `${handybars}{{user.name}}{{{late}}}{{#each rows}}{{id}};{{/each}}{{log}}`, ...frame },
    query: '?async',
    options,
    data: pending,
  },
  'handybars-layout': {
    files: {
      'page.handybars': `{{#extend "base"}}{{#prepend "head"}}{{title}} - {{/prepend}}
{{#each tags}}{{#append "main"}}{{this}}{{/append}}{{/each}}{{/extend}}`,
      'base.handybars': '<title>{{#block "head"}}Shop{{/block}}</title>{{block "main"}}',
    },
  },
  blue: {
    files: {
      'page.tpl': `<%= title | uppercase %><% for (const item of items) include('row.tpl', item) %><%= raw(title) %>`,
      'row.tpl': '<li><%= data.name %> <%= this.count %></li>',
    },
  },
  brackets: {
    files: {
      'page.tpl':
        '[[extends:base]][[block:main]][[parent]][[> (kind) name="2" ]][[= helpers(title).lowercase() ]][[/block]]',
      'base.tpl': '<main>[[block:main]]base [[- title ]][[/block]]</main>[[> aside ]]',
      'aside.tpl': '[[extends:panel]][[block:text]]aside[[/block]]',
      'panel.tpl': '<aside>[[block:main]]own[[/block]] [[block:text]][[/block]]</aside>',
      'parts/row.tpl': '<td>[[= name ]]</td>',
    },
    options: { partials: 'parts/*' },
  },
  'boxed-markup': {
    files: {
      'page.tpl': `<% const cell = { html: '<td>' + title + '</td>' }, list = tags.map((tag) => \`<i>\${tag}</i>\`) %>
<% let line = ' <b>' + title; if (line === title) line += '<hr>' %>
<%= cell.html %><%= list.reverse().join('<br>') %><%= line.trim() %><%= typeof line %><%= cell.html + note %>
<%= (count ? cell.html : 1) + count %><% const o = { a: cell.html.trim(), b: \`<u>\${title}</u>\`, c: list.join('<hr>') } %>
<%= o.a + o.b + o.c %><%= raw(tags.join('<br>')) %>`,
    },
  },
  'fuchsia-unescaped': { files: { 'page.fuchsia': '{{ tags }}{{ title }}' }, options: { escape: false } },
  ode: {
    files: {
      'page.ode': 'extends base\nblock main\n${items.map((item) => `<li>${item.name}</li>`).join("")}${note}\nendblock',
      'base.ode': '<ul>\nblock main\n</ul>${count}',
    },
  },
  fuchsia: {
    files: { 'page.fuchsia': '{{ () => this.title }}{{ () => this.tags.map((tag) => `<i>${tag}</i>`) }}{{ tags }}' },
  },
  ongine: {
    files: {
      'page.ongine': JSON.stringify({
        tag: 'ul',
        attributes: { title: '{{title}}' },
        in: { api: 'each', array: 'items', in: { tag: 'li', in: '{{item.name}}' } },
      }),
    },
  },
  ejs: {
    files: {
      'page.ejs': `<%= title %><%- title %><% items.forEach((item) => { %><%- include('row', { item }) %><% }) %>`,
      'row.ejs': '<li><%= item.name %> <%= count %></li>',
    },
    options: { strict: true },
  },
  'ejs-stream': {
    files: {
      'page.ejs': `<%= user.name %><%- late %><%= log %><% for await (const row of rows) { %><%- include('row', row) %><% } %>`,
      'row.ejs': '<li><%= id %> <%= (await user).admin %></li>',
    },
    query: '?stream',
    data: pending,
  },
  'ode-async': {
    files: { 'page.ode': '${`<b>${late}</b>`}${[user.name, "<br>"].join("")}' },
    query: '?async',
    data: pending,
  },
  lodash: {
    files: {
      'page.tpl': `<% _.each(items, (item) => { %><%- item.name %><% }) %>\${_.map(items, 'price')}<%= _.escape(title) %>`,
    },
    options: { dialects: { '*.tpl': 'lodash' } },
  },
  'across-dialects': {
    files: {
      'page.dust': '{>"base.ode"/}{<main}{#author}{>"a.handybars"/}{/author}{/main}',
      'base.ode': '<main>\nblock main\n</main>',
      'a.handybars': '{{name}} {{#extend "b.ejs"}}{{/extend}}',
      'b.ejs': `<%= title %> <%- include('c.dust', { count: 3 }) %>`,
      'c.dust': '{count} {first}',
    },
  },
  kit: { files: { 'page.ejs': kit.replace(/([^;\n]+)(?:; |\n|$)/g, '<%= $1 %>\n') } },
  translations: {
    files: {
      'page.dust': '{@t key="hello" name=title/} {@t key="cups" count=count/} {@t key=kind/} {>"a.ejs"/}',
      'a.ejs': `<%= t('row') %> <%= t('cups', { count: 1 }) %> <%= t('hello') %> <%= t(key) %>`,
      ...locales,
    },
    options: { locales: '{en,fr}.json', warnings: { 'missing-translation': 'off' } },
    call: { locale: 'fr-CA' },
  },
}

export async function render(name, page, runtime) {
  const { data = shop, call } = cases[name]
  return new Response(await page(data(runtime), call)).text()
}
