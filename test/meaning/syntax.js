const json = JSON.stringify

// A template is drawn as a tree, and each dialect writes it down in its own way. A path is a list of keys, which starts
// at the item of the nearest loop if `inItem` is set. A dialect joins the tests with one row here.
// With `waitsEverywhere`, a promise in the data means the same as its value.

const dotted = ({ keys }) => keys.join('.')

const dust = {
  waitsEverywhere: true,
  path: (path) => (path.inItem ? `.${dotted(path)}` : dotted(path)),
  prints: [(x) => `{${x}}`, (x) => `{${x}|s}`, (x) => `{${x}|uc}`, (x) => `{${x}|js}`, (x) => `{@size key=${x}/}`],
  blocks: [
    (x, body) => `{?${x}}${body}{:else}-{/${x}}`,
    (x, body) => `{@eq key=${x} value=1}${body}{:else}-{/eq}`,
    // As in dustjs, a promise hides what is further out even if it gives nothing, so each parameter has its own name.
    (x, body) => `{#o p${body.length}=${x} a="({b})"}{p${body.length}}${body}{/o}`,
    (x, body) => `{#a:${x}}${body}{/a}`,
  ],
  loop: (x, body) => `{#${x}}{$idx}${body}{:else}-{/${x}}`,
  include: (name) => `{>${name}/}`,
}

const bars = {
  waitsEverywhere: true,
  path: (path) => (path.inItem ? ['this', ...path.keys].join('.') : dotted(path)),
  prints: [(x) => `{{${x}}}`, (x) => `{{{${x}}}}`],
  blocks: ['#if ', '#unless ', '#with ', '#'].map(
    (open) => (x, body) => `{{${open}${x}}}${body}{{else}}-{{/${open.slice(1, -1) || x}}}`,
  ),
  loop: (x, body) => `{{#each ${x}}}{{@index}}{{@key}}${body}{{else}}-{{/each}}`,
}

/** `statement` and the `forms` of printing put marks around JavaScript. */
const scripted = (statement, forms, include) => ({
  path: ({ inItem, keys }) => [...(inItem ? ['item'] : []), ...keys].join('?.'),
  prints: forms.flatMap((form) => [form, (x) => form(`${x} + '<u>'`), (x) => form(`[${x}, '<u>'].join('')`)]),
  blocks: [(x, body) => `${statement(`if (${x}) {`)}${body}${statement('} else {')}-${statement('}')}`],
  loop: (x, body) => `${statement(`[...(${x} ?? [])].forEach((item) => {`)}${body}${statement('})')}`,
  include,
})

const percent = (code) => `<% ;${code} %>`

/** Where a tag holds one expression, a body is a template literal inside it. */
const literals = (wrap) => ({
  ...scripted(undefined, [(x) => `\${${x}}`, (x) => `\${raw(${x})}`]),
  blocks: [(x, body) => `\${${x} ? \`${body}\` : '-'}`],
  loop: (x, body) => `\${[...(${x} ?? [])].map((item) => \`${body}\`).join('')}`,
  wrap,
})

export const syntaxes = {
  dust,
  jet: dust,
  handybars: {
    ...bars,
    prints: [...bars.prints, (x) => `{{length ${x}}}`, (x) => `{{first ${x}}}`, (x) => `{{${x} 1}}`],
    include: (name) => `{{${name}}}`,
  },
  handlebars: { ...bars, prints: [...bars.prints, (x) => `{{lookup ${x} "a"}}`], include: (name) => `{{> ${name}}}` },
  mustache: {
    waitsEverywhere: true,
    // A tag that starts with `$` opens a block.
    path: (path) => dotted(path).replace(/^\$/, 'o.$') || '.',
    prints: bars.prints,
    blocks: [(x, body) => `{{^${x}}}${body}{{/${x}}}`],
    loop: (x, body) => `{{#${x}}}${body}{{/${x}}}`,
    include: (name) => `{{>${name}}}`,
  },
  blue: scripted(percent, [(x) => `<%= ${x} %>`, (x) => `<%= raw(${x}) %>`], (name) => `<%@ '${name}' %>`),
  brackets: scripted(
    (code) => `[[ ;${code} ]]`,
    [(x) => `[[= ${x} ]]`, (x) => `[[- ${x} ]]`],
    (name) => `[[> ${name} ]]`,
  ),
  ejs: scripted(percent, [(x) => `<%= ${x} %>`, (x) => `<%- ${x} %>`], (name) => `<%- include('${name}') %>`),
  lodash: scripted(percent, [(x) => `<%- ${x} %>`, (x) => `<%= ${x} %>`]),
  ode: { ...literals((body) => body), include: (name) => `include ${name}` },
  fuchsia: literals((body) => `{{ () => \`${body}\` }}`),
  ongine: {
    options: { ongine: { doctype: false } },
    folder: 'inlays/',
    waitsEverywhere: true,
    path: ({ inItem, keys }) => [...(inItem ? ['item'] : []), ...keys].join('.'),
    text: json,
    join: (parts) => `[${parts.join()}]`,
    prints: [(x) => json(`{{${x}}}`), (x) => json({ tag: 'a', attributes: { title: `{{${x}}}` } })],
    blocks: [(x, body) => `{"api":"if","in":[{"condition":"{{${x}}}","in":${body}}]}`],
    loop: (x, body) => `{"api":"each","array":"${x}","in":${body}}`,
    include: (name) => json({ api: 'inlay', name }),
  },
}

export function write(syntax, nodes) {
  const { path, prints, blocks, loop, text = String, join = (parts) => parts.join(''), wrap = String } = syntax
  const writeAll = (list) => join(list.map(writeOne))
  function writeOne(node) {
    if (typeof node === 'string') return text(node)
    const x = path(node.path)
    if (node.kind === 'print') return prints[node.form % prints.length](x)
    return (node.kind === 'loop' ? loop : blocks[node.form % blocks.length])(x, writeAll(node.body))
  }
  return wrap(writeAll(nodes))
}
