// The first file of a case is the one imported. `good` and `bad` are TypeScript expressions for its data.
// `incomplete` data lacks a key that is only printed, so it is refused under `strict` alone.
export const scriptCases = {
  'loops and methods': {
    files: {
      'p.ode':
        '${title.toUpperCase()} ${items.map((item) => `<li>${item.name} ${item.price.toFixed(2)}</li>`).join("")}',
    },
    good: [
      `held({ title: 'a', items: [{ name: null, price: 1, id: 1 }] })`,
      `{ title: 'a', items: [] as readonly Row[] }`,
      `{ title: new String('a'), items: [new Product()] }`,
    ],
    bad: [
      `{ title: 'a' }`,
      `{ title: 1, items: [] }`,
      `{ title: 'a', items: null }`,
      `{ title: 'a', items: 'a' }`,
      `{ title: 'a', items: { name: 1, price: 1 } }`,
    ],
    incomplete: [`held({ title: 'a', items: [{ nmae: 1, price: 1 }] })`],
  },
  'tests and defaults': {
    files: {
      'p.ejs':
        '<% if (user) { %><%= user.name %><% } %><%= note || "-" %><%= a?.b %><%= locals.c %><% var d = d || 1 %>' +
        '<% if (typeof e !== "undefined") { %><%= e %><% } %><% (rows || []).forEach(({ id, tag = "" }) => { %><%= id + tag %><% }) %>',
    },
    good: [
      ``,
      `{ user: false, note: 1, a: null, c: 1, d: 1, e: 1, rows: [{ id: 1 }] }`,
      `{ rows: new Set([{ id: 1 }]) }`,
      `{ rows: null }`,
    ],
    bad: [`held({ user: { nmae: 1 } })`, `{ ntoe: 1 }`, `{ a: { c: 1 } }`, `{ rows: [{ id: 1, tga: 1 }] }`],
  },
  'branches that a type cannot tell apart': {
    files: {
      'p.ejs':
        '<% for (const row of rows) { if (row.kind === "a") { %><%= row.a.x %><% continue } %><%= row.b %><% } %>' +
        '<%= list.filter((x) => x.ok).map((x) => x.text) %><% if (!ready) return %><%= late %>',
    },
    good: [
      `{ rows: [{ kind: 'a', a: { x: 1 } }, { b: 1 }], list: [{ ok: false }] }`,
      `{ rows: new Set<Row>(), list: [] }`,
    ],
    bad: [`{ list: [] }`, `{ rows: [{ knid: 'a' }], list: [] }`, `{ rows: [], list: [{ txet: 1 }] }`],
  },
  'counted loops, spreads, helpers and computed keys': {
    files: {
      'p.tpl':
        '<% for (var i = 0; i < rows.length; i++) { %><%= rows[i].name %><% } %><%= labels[key] %><%= Math.max(...sizes) %>' +
        '<%= shout(user) %><%= user.name %><%= JSON.stringify({ ...meta }) %><%= data.format(this.day) %><%= word[0] %>',
    },
    good: [
      `{ rows: [{ name: 1 }], labels: { a: 1 }, key: 'a', sizes: new Set([1]), user: { name: 1, id: 1 }, meta: { a: 1 }, format: (day) => day, day: 1, word: 'a' }`,
    ],
    bad: [
      `{ rows: [{ nmae: 1 }], labels: {}, user: { name: 1 }, format: String, word: 'a' }`,
      `{ rows: [], labels: {}, user: { name: 1 }, format: 'a', word: 'a' }`,
    ],
  },
  'local variables and functions': {
    files: {
      'p.ejs':
        '<% const { address } = user; const row = (item) => item.label; function tree(node) { %><%= node.name %><% (node.kids || []).forEach(tree) } %>' +
        '<%= address.city %><%= row(first) %><% tree(top) %><% let pick = a; pick = b %><%= pick.x %>',
    },
    good: [
      `{ user: { address: { city: 1 } }, first: { label: 1 }, top: { name: 1, kids: [{ name: 1, kids: [{ name: 1, kids: [] }] }] }, b: { x: 1 } }`,
    ],
    bad: [
      `{ user: { address: { ctiy: 1 } }, first: { label: 1 }, top: { name: 1 } }`,
      `{ user: { address: { city: 1 } }, first: { lable: 1 }, top: { name: 1 } }`,
      `{ user: { address: { city: 1 } }, first: { label: 1 }, top: { name: 1, kids: [{ nmae: 1 }] } }`,
    ],
  },
  'a key read after a recursive call': {
    files: {
      'p.ejs':
        '<% function tree(node) { for (const kid of node.kids ?? []) tree(kid) %><%= node.name %><% } tree(top) %>',
    },
    good: [`{ top: { name: 1, kids: [{ name: 1 }] } }`],
    bad: [],
    incomplete: [`{ top: { kids: [] } }`],
  },
  'an object read by name and by a computed key': {
    files: { 'p.tpl': '<%= data[key].x %><%= user.name %><%= note ?? "" %>' },
    good: [`{ key: 'any', any: { x: 1 }, user: { name: 1, x: 1 } }`],
    bad: [],
    incomplete: [`{ key: 'any', user: { nmae: 1 } }`],
  },
  'keys that the template sets': {
    files: { 'p.tpl': '<% data.a = 1; user.seen = true; Object.assign(box, { w: 1 }) %><%= a + user.seen + box.w %>' },
    good: [`{ user: {}, box: {} }`],
    bad: [`{ box: {} }`],
  },
  includes: {
    files: {
      'p.ejs':
        '<%- include("head", { title: "a" }) %><% rows.forEach((row) => { %><%- include("row", { row }) %><%- include("cell", row) %><% }) %>',
      'head.ejs': '<%= title %><%= site %>',
      'row.ejs': '<%= row.name %>',
      'cell.ejs': '<%= size %>',
    },
    good: [`{ site: 1, rows: [{ name: 1, size: 1 }] }`, `{ site: 1, size: 1, rows: [{ name: 1 }] }`],
    bad: [`held({ site: 1, rows: [{ nmae: 1 }] })`, `{ site: 1, rows: [{ name: 1, szie: 1 }] }`],
    incomplete: [`{ rows: [] }`],
  },
  'a recursive include': {
    files: {
      'p.ejs': '<%= node.name %><% for (const kid of node.kids ?? []) { %><%- include("p", { node: kid }) %><% } %>',
    },
    good: [`{ node: { name: 1, kids: [{ name: 1, kids: [{ name: 1, kids: [{ name: 1, kids: [{ name: 1 }] }] }] }] } }`],
    bad: [`{ node: { name: 1, kids: [{ name: 1, kids: [{ name: 1, kids: [{ name: 1, kids: [{ nmae: 1 }] }] }] }] } }`],
  },
  'brackets partials and blocks see local variables': {
    files: {
      'p.tpl': '[[extends:base]][[block:row]][[= item.name ]][[parent]][[/block]]',
      'base.tpl':
        '[[ for (const item of items) { ]][[block:row]][[= item.id ]][[/block]][[> cell ]][[ } ]][[= helpers.shout(word) ]]',
      'cell.tpl': '[[= item.size ]]',
    },
    good: [`{ items: [{ name: 1, id: 1, size: 1 }], word: 'a' }`],
    bad: [],
    incomplete: [
      `{ items: [{ id: 1, size: 1 }] }`,
      `{ items: [{ name: 1, id: 1 }] }`,
      `{ items: [{ name: 1, size: 1 }] }`,
    ],
  },
  'ode layouts': {
    files: {
      'p.ode': 'extends base\nblock main\n${body}\nendblock',
      'base.ode': '${title}\nblock main\n${unused}\nendblock',
    },
    good: [`{ title: 1, body: 1 }`],
    bad: [],
    incomplete: [`{ body: 1 }`, `{ title: 1 }`],
  },
  fuchsia: {
    files: { 'p.fuchsia': '{{ () => this.user.name }}{{ () => this.rows.map((row) => row.id) }}' },
    good: [`{ user: { name: 1 }, rows: [{ id: 1 }] }`],
    bad: [`{ user: { name: 1 }, rows: [{ di: 1 }] }`],
    incomplete: [`{ user: {}, rows: [] }`],
  },
  lodash: {
    files: { 'p.lodash': '${title}<% _.each(rows, function (row) { %><%- row.name %><% }) %>' },
    good: [`{ title: 1, rows: [{ name: 1 }] }`, `{ title: 1, rows: { a: { name: 1 } } }`, `{ title: 1 }`],
    bad: [`{ title: 1, rows: [{ nmae: 1 }] }`],
    incomplete: [`{ rows: [] }`],
  },
  ongine: {
    files: {
      'p.ongine': JSON.stringify([
        '{{user.name}}',
        { api: 'each', array: 'rows', in: '{{item.id}}' },
        { api: 'if', in: { condition: '{{n}} > 1', in: '{{many}}' } },
      ]),
    },
    good: [`{ user: { name: 1 }, rows: [{ id: 1 }], n: 2, many: 1 }`, `{ user: null }`],
    bad: [`{ user: { nmae: 1 } }`, `{ user: null, rows: [{ di: 1 }] }`],
    incomplete: [`{}`],
  },
  'a Dust partial in a loop': {
    files: {
      'p.ejs': '<% for (const row of rows) { %><%- include("row.dust") %><% } %>',
      'row.dust': '{row.name}{unit}',
    },
    good: [`{ rows: [{ name: 1 }], unit: 1 }`, `{ rows: [] }`],
    bad: [`{ rows: [{ nmae: 1 }] }`],
  },
  'comments that name no type for the data': {
    files: {
      'p.ejs':
        '<script>/** @type {Other} */</script><% /** @type {number} */ const n = 1 %><%# mail@type {X} %><%= title %>',
    },
    good: [`{ title: 1 }`],
    bad: [`{ titel: 1 }`],
    incomplete: [`{}`],
  },
}

const type = `import('../model.js').Row`

const comments = [
  ['dust', `{! @type {${type}} !}`],
  ['dust', `{! A row.\n  @type ${type} !}`],
  ['dust', `{!@type {{ name: string; price: number }}!}`],
  ['dust', `{#a}{! @type { name: string; price: number } !}{/a}`],
  ['jet', `{* @type {${type}} *}`],
  ['ejs', `<%# @type {${type}} -%>`],
  ['tpl', `<% /** @type {${type}} */ %>`],
  ['tpl', `[[ /*\n * @type {{\n *   name: string\n *   price: number\n * }}\n */ ]]`],
  ['ode', `// @type ${type}\n\${other}`],
  ['mustache', `{{! @type {${type}} }}{{other}}`],
  ['handybars', `<!-- @type {${type}} -->{{other}}`],
  ['fuchsia', `<!-- @type {${type} -->`],
  ['ongine', JSON.stringify([`<!-- @type {${type}} -->`, '{{other}}'])],
]

export const commentCases = Object.fromEntries(
  comments.map(([extension, source]) => [
    `the comment ${JSON.stringify(source)}`,
    { files: { [`p.${extension}`]: source }, good: [`{ name: 'a', price: 1 }`], bad: [``, `{ name: 1, price: 1 }`] },
  ]),
)
