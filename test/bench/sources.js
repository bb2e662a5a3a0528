// The same HTML in every language, put together from that language's way to print, branch, loop and recurse.

const card = ({ value, outer, branch, loop, item }) =>
  `<li class="card" id="p${value('id')}"><a href="/products/${value('slug')}">${value('name')}</a>` +
  `<p>${value('description')}</p><p>${value('price')} ${outer('currency')}</p>` +
  `${branch('inStock', '<b>In stock</b>', '<i>Sold out</i>')}` +
  `<ul>${loop('tags', 'tag', `<li>${item('tag')}</li>`, 'product')}</ul></li>`

export const layout = (title, main) =>
  `<html><head><title>${title}</title></head><body><main>${main}</main></body></html>`

/** `syntax(owner)` gives the constructs as they are written where `owner` names the current object. */
function write(syntax) {
  const [top, inner, row] = [syntax(), syntax('product'), syntax('row')]
  const cells = ['year', 'sold', 'price', 'change'].map((key) => `<td>${row.value(key)}</td>`).join('')
  const cards = (body) => `<ul>${top.loop('products', 'product', body)}</ul>`
  return {
    hello: `<p>Hello ${top.value('name')}!</p>`,
    list: cards(card(inner)),
    page: layout(top.value('title'), cards(card(inner))),
    tree: `<li>${top.value('name')}<ul>${top.loop('children', 'child', top.recurse)}</ul></li>`,
    prose: `<article>${top.loop('paragraphs', 'paragraph', `<p>${top.item('paragraph')}</p>`)}</article>`,
    numbers: `<table>${top.loop('rows', 'row', `<tr>${cells}</tr>`)}</table>`,
    card: card(inner),
    cards,
  }
}

const scripted = ({ print, code, root = '', recurse }) =>
  write((owner) => {
    const path = (key) => (owner ? `${owner}.${key}` : root + key)
    return {
      value: (key) => print(path(key)),
      outer: (key) => print(root + key),
      item: print,
      branch: (key, yes, no) => `${code(`if (${path(key)}) {`)}${yes}${code('} else {')}${no}${code('}')}`,
      loop: (key, name, body) => `${code(`for (const ${name} of ${path(key)}) {`)}${body}${code('}')}`,
      recurse,
    }
  })

const percent = { print: (code) => `<%= ${code} %>`, code: (code) => `<% ${code} %>` }

const mustache = (parent, recurse) =>
  write(() => ({
    value: (key) => `{{${key}}}`,
    outer: (key) => `{{${parent}${key}}}`,
    item: () => '{{this}}',
    branch: (key, yes, no) => `{{#if ${key}}}${yes}{{else}}${no}{{/if}}`,
    loop: (key, _, body) => `{{#each ${key}}}${body}{{/each}}`,
    recurse,
  }))

const named =
  (owner, root = '') =>
  (key) =>
    owner ? `${owner}.${key}` : root + key

export const sources = {
  dust: write(() => ({
    value: (key) => `{${key}}`,
    outer: (key) => `{${key}}`,
    item: () => '{.}',
    branch: (key, yes, no) => `{?${key}}${yes}{:else}${no}{/${key}}`,
    loop: (key, _, body) => `{#${key}}${body}{/${key}}`,
    recurse: '{>tree/}',
  })),
  handybars: mustache('', '{{tree}}'),
  handlebars: mustache('../', '{{> tree}}'),
  mustache: write(() => ({
    value: (key) => `{{${key}}}`,
    outer: (key) => `{{${key}}}`,
    item: () => '{{.}}',
    branch: (key, yes, no) => `{{#${key}}}${yes}{{/${key}}}{{^${key}}}${no}{{/${key}}}`,
    loop: (key, _, body) => `{{#${key}}}${body}{{/${key}}}`,
    recurse: '{{>tree}}',
  })),
  blue: scripted({ ...percent, root: 'data.', recurse: `<% include('tree', child) %>` }),
  ejs: scripted({ ...percent, root: 'locals.', recurse: `<%- include('tree', child) %>` }),
  'ejs (original)': scripted({ ...percent, root: 'locals.', recurse: '<%- locals.tree(child) %>' }),
  eta: scripted({ ...percent, root: 'it.', recurse: `<%~ include('@tree', child) %>` }),
  brackets: scripted({ print: (code) => `[[= ${code} ]]`, code: (code) => `[[ ${code} ]]` }),
  doT: write((owner, path = named(owner, 'it.')) => ({
    value: (key) => `{{!${path(key)}}}`,
    outer: (key) => `{{!it.${key}}}`,
    item: (name) => `{{!${name}}}`,
    branch: (key, yes, no) => `{{? ${path(key)} }}${yes}{{??}}${no}{{?}}`,
    loop: (key, name, body) => `{{~ ${path(key)} :${name} }}${body}{{~}}`,
    recurse: '{{=tree(child)}}',
  })),
  ode: write((owner, path = named(owner)) => ({
    value: (key) => `\${${path(key)}}`,
    outer: (key) => `\${${key}}`,
    item: (name) => `\${${name}}`,
    branch: (key, yes, no) => `\${${path(key)} ? '${yes}' : '${no}'}`,
    loop: (key, name, body) => `\${${path(key)}.map((${name}) => \`${body}\`).join('')}`,
  })),
  svelte: write((owner, path = named(owner, 'it.')) => ({
    value: (key) => `{${path(key)}}`,
    outer: (key) => `{it.${key}}`,
    item: (name) => `{${name}}`,
    branch: (key, yes, no) => `{#if ${path(key)}}${yes}{:else}${no}{/if}`,
    loop: (key, name, body) => `{#each ${path(key)} as ${name}}${body}{/each}`,
    recurse: '<Tree it={child} />',
  })),
  marko: write((owner, path = named(owner, 'input.')) => ({
    value: (key) => `\${${path(key)}}`,
    outer: (key) => `\${input.${key}}`,
    item: (name) => `\${${name}}`,
    branch: (key, yes, no) => `<if=${path(key)}>${yes}</if><else>${no}</else>`,
    loop: (key, name, body) => `<for|${name}| of=${path(key)}>${body}</for>`,
    recurse: '<Tree ...child/>',
  })),
}

// These two have no partial that takes an object as its data, so they recurse through a local function.
sources.brackets.tree =
  '[[ const node = (it) => { ]]<li>[[= it.name ]]<ul>[[ it.children.forEach(node) ]]</ul></li>[[ }; node(data) ]]'
sources.ode.tree =
  "${(() => { const node = (it) => `<li>${it.name}<ul>${it.children.map(node).join('')}</ul></li>`; return node({ name, children }) })()}"

const indent = (text, depth) => text.replace(/^/gm, '  '.repeat(depth))
const pugCards = `ul
  each product in products
    li(class="card" id="p" + product.id)
      a(href="/products/" + product.slug)= product.name
      p= product.description
      p #{product.price} #{currency}
      if product.inStock
        b In stock
      else
        i Sold out
      ul
        each tag in product.tags
          li= tag`

sources.pug = {
  hello: 'p Hello #{name}!',
  list: pugCards,
  page: `html\n  head\n    title= title\n  body\n    main\n${indent(pugCards, 3)}`,
  tree: 'mixin node(it)\n  li= it.name\n    ul\n      each child in it.children\n        +node(child)\n+node({ name, children })',
  prose: 'article\n  each paragraph in paragraphs\n    p= paragraph',
  numbers:
    'table\n  each row in rows\n    tr\n      td= row.year\n      td= row.sold\n      td= row.price\n      td= row.change',
}

/** The files of a workload in Dust, where the page goes through a layout and a partial. */
export const dustFiles = (workload) =>
  workload === 'page'
    ? {
        page: `{>layout/}{<main}${sources.dust.cards('{>card/}')}{/main}`,
        layout: layout('{title}', '{+main/}'),
        card: sources.dust.card,
      }
    : { [workload]: sources.dust[workload] }
