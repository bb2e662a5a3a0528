const json = JSON.stringify

/**
 * For each dialect: how to print the key `name`, and how to write arbitrary text so that it comes out as it is
 * (`undefined` where the language has no way to write that text).
 */
export const languages = {
  dust: {
    extension: 'dust',
    print: (name) => `{${name}}`,
    text: (text) => (text.includes('`}') ? undefined : `{\`${text}\`}`),
  },
  jet: {
    extension: 'jet',
    print: (name) => `{${name}}`,
    text: (text) => (text.includes('`}') ? undefined : `{\`${text}\`}`),
  },
  blue: {
    extension: 'tpl',
    print: (name) => `<%= data.${name} %>`,
    text: (text) => (text.includes('<%') ? undefined : text),
  },
  brackets: {
    extension: 'tpl',
    print: (name) => `[[= ${name} ]]`,
    text: (text) => (text.includes('[[') ? undefined : text),
  },
  ode: {
    extension: 'ode',
    print: (name) => `\${${name}}`,
    text: (text) =>
      text
        .replace(/[\\$#/]|\s/g, (mark) => `\\u{${mark.codePointAt(0).toString(16)}}`)
        .replace(/^endblock$/, '\\u0065ndblock'),
  },
  handybars: {
    extension: 'handybars',
    print: (name) => `{{${name}}}`,
    text: (text) => (text.includes('{{') ? undefined : text),
  },
  fuchsia: {
    extension: 'fuchsia',
    print: (name) => `{{ () => this.${name} }}`,
    text: (text) => (text.includes('{{') ? undefined : text),
  },
  ongine: {
    extension: 'ongine',
    options: { ongine: { doctype: false } },
    print: (name) => json(`{{${name}}}`),
    text: (text) => (text.includes('{{') ? undefined : json(text)),
  },
  ejs: {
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
