const json = JSON.stringify

/**
 * For each dialect: how to print the key `name`, and how to write arbitrary text so that it comes out as it is
 * (`undefined` where the language has no way to write that text). `include` is how to bring in a file, which lies in
 * `folder` if the language has one for that.
 */
export const languages = {
  dust: {
    include: (name) => `{>"${name}"/}`,
    extension: 'dust',
    print: (name) => `{${name}}`,
    text: (text) => (text.includes('`}') ? undefined : `{\`${text}\`}`),
  },
  jet: {
    include: (name) => `{>"${name}"/}`,
    extension: 'jet',
    print: (name) => `{${name}}`,
    text: (text) => (text.includes('`}') ? undefined : `{\`${text}\`}`),
  },
  blue: {
    include: (name) => `<%@ '${name}' %>`,
    extension: 'tpl',
    print: (name) => `<%= data.${name} %>`,
    text: (text) => (text.includes('<%') ? undefined : text),
  },
  brackets: {
    include: (name) => `[[> ${name} ]]`,
    extension: 'tpl',
    print: (name) => `[[= ${name} ]]`,
    text: (text) => (text.includes('[[') ? undefined : text),
  },
  ode: {
    include: (name) => `include ${name}`,
    extension: 'ode',
    print: (name) => `\${${name}}`,
    text: (text) =>
      text
        .replace(/[\\$#/]|\s/g, (mark) => `\\u{${mark.codePointAt(0).toString(16)}}`)
        .replace(/^endblock$/, '\\u0065ndblock'),
  },
  handybars: {
    include: (name) => `{{#extend "${name}"}}{{/extend}}`,
    extension: 'handybars',
    print: (name) => `{{${name}}}`,
    text: (text) => (text.includes('{{') ? undefined : text),
  },
  handlebars: {
    include: (name) => `{{> ${name}}}`,
    extension: 'hbs',
    print: (name) => `{{${name}}}`,
    text: (text) => (text.includes('{{') ? undefined : text),
  },
  mustache: {
    include: (name) => `{{> ${name}}}`,
    extension: 'mustache',
    print: (name) => `{{${name}}}`,
    text: (text) => (text.includes('{{') ? undefined : text),
  },
  fuchsia: {
    extension: 'fuchsia',
    print: (name) => `{{ () => this.${name} }}`,
    text: (text) => (text.includes('{{') ? undefined : text),
  },
  ongine: {
    include: (name) => json({ api: 'inlay', name }),
    folder: 'inlays/',
    extension: 'ongine',
    options: { ongine: { doctype: false } },
    print: (name) => json(`{{${name}}}`),
    text: (text) => (text.includes('{{') ? undefined : json(text)),
  },
  ejs: {
    include: (name) => `<%- include('${name}') %>`,
    extension: 'ejs',
    print: (name) => `<%= ${name} %>`,
    text: (text) => (/<%|%%>/.test(text) ? undefined : text),
  },
  lodash: {
    extension: 'tpl',
    print: (name) => `<%- ${name} %>`,
    text: (text) => (/<%|\$\{/.test(text) ? undefined : text),
  },
}

export const dialects = Object.keys(languages)
