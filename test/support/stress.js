const around = (open, middle, close) => (levels) => open.repeat(levels) + middle + close.repeat(levels)

/** `v` printed inside this many loops over `xs`. */
export const nested = {
  dust: around('{#xs}', '{v}', '{/xs}'),
  jet: around('{#xs}', '{v}', '{/xs}'),
  blue: around('<% xs.forEach(() => { %>', '<%= v %>', '<% }) %>'),
  brackets: around('[[ xs.forEach(() => { ]]', '[[= v ]]', '[[ }) ]]'),
  // The callback is one level, and the template literal in it another.
  ode: (levels) => around('${xs.map(() => `<b>', '${v}', '`)}')(levels / 2),
  handybars: around('{{#each xs}}', '{{v}}', '{{/each}}'),
  handlebars: around('{{#each @root.xs}}', '{{@root.v}}{{v}}{{../v}}', '{{/each}}'),
  mustache: around('{{#xs}}', '{{v}}', '{{/xs}}'),
  fuchsia: (levels) => `{{ () => ${around('xs.map(() => ', 'v', ')')(levels)} }}`,
  ongine: around('{"api":"each","array":"xs","in":', '"{{v}}"', '}'),
  ejs: around('<% for (const x of xs) { %>', '<%= v %>', '<% } %>'),
  lodash: around('<% if (xs) { %>', '<%- v %>', '<% } %>'),
}

/** Four tags, or as near as the language has, which can be repeated. */
export const repeated = {
  dust: '<p>{v}</p>{#xs}{.}{/xs}',
  blue: '<p><%= v %></p><% for (const x of xs) { %><%= x %><% } %>',
  brackets: '<p>[[= v ]]</p>[[ for (const x of xs) { ]][[= x ]][[ } ]]',
  ode: '<p>${v}</p>${xs.map((x) => `<b>${x}</b>`)}\n',
  handybars: '<p>{{v}}</p>{{#each xs}}{{this}}{{/each}}',
  handlebars: '<p>{{v}}</p>{{#each xs}}{{this}}{{/each}}',
  mustache: '<p>{{v}}</p>{{#xs}}{{.}}{{/xs}}',
  fuchsia: '<p>{{ () => this.v }}</p>',
  ejs: '<p><%= v %></p><% for (const x of xs) { %><%= x %><% } %>',
}
