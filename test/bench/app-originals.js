// An app's views as its own engine runs them at its best. Each gives the `entry.js` of a bundle, whose default export
// maps the file of a view to a function of `(data, call)`.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const quote = JSON.stringify
const withoutExtension = (file) => file.replace(/\.\w+$/, '')

/** dustjs's core without its compiler, and dustjs-helpers only where a view calls one of them. */
function dust(views) {
  const dustjs = require('dustjs-linkedin')
  const text = Object.values(views).join()
  const nameOf = (file) => (/\{>\s*"[^"]*\.dust"/.test(text) ? file : withoutExtension(file))
  const hasHelpers = Object.keys(require('dustjs-helpers').helpers).some((name) =>
    new RegExp(`\\{@${name}\\b`).test(text),
  )
  return `import dust from 'dustjs-linkedin'
    ${hasHelpers ? `import 'dustjs-helpers'` : ''}
    const view = (template) => (data) => {
      let html
      dust.render(template, data, (error, out) => (html = error ?? out))
      return html
    }
    export default {
      ${Object.entries(views).map(([file, source]) => `${quote(file)}: view(${dustjs.compile(source, nameOf(file)).replace(/;$/, '')})`)}
    }`
}

/** The compiler is told the helpers' names, which lets it call them directly. */
function handlebars(views, helpers) {
  const knownHelpers = Object.fromEntries(helpers.map((name) => [name, true]))
  const precompile = (source) => require('handlebars').precompile(source, { knownHelpers })
  const text = Object.values(views).join()
  // Handlebars copies its table of partials at each render, so that holds only what a view may include.
  const isPartial = (name) => /\{\{~?#?>\s*\(/.test(text) || new RegExp(`>\\s*["']?${name}["'\\s~}]`).test(text)
  const partials = Object.keys(views).filter((file) => isPartial(withoutExtension(file)))
  return `import Handlebars from 'handlebars/lib/handlebars.runtime.js'
    import * as helpers from './helpers.js'
    const views = { ${Object.entries(views).map(([file, source]) => `${quote(file)}: Handlebars.template(${precompile(source)})`)} }
    Handlebars.registerHelper({ ...helpers })
    for (const file of ${quote(partials)}) Handlebars.registerPartial(file.replace(/\\.\\w+$/, ''), views[file])
    export default views`
}

/** mustache.js has no precompiled form. It parses each text once, and keeps the tokens. */
const mustache = (views) => `import Mustache from 'mustache'
  const texts = ${quote(Object.fromEntries(Object.entries(views).map(([file, text]) => [withoutExtension(file), text])))}
  export default Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name + '.mustache', (data) => Mustache.render(text, data, texts)]),
  )`

export const originals = {
  '.dust': {
    engine: 'dustjs',
    entry: dust,
    alias: { 'dustjs-linkedin': require.resolve('dustjs-linkedin/lib/dust.js') },
  },
  '.hbs': { engine: 'Handlebars', entry: handlebars },
  '.mustache': { engine: 'mustache.js', entry: mustache },
}
