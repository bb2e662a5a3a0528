import { createRequire } from 'node:module'
import { join } from 'node:path'
import { compile as compileSvelte } from 'svelte/compiler'
import { here } from './bundle.js'
import { dustFiles, sources } from './sources.js'

const require = createRequire(import.meta.url)
const entry = (code, more) => ({ files: { 'entry.js': code, ...more } })
const quote = JSON.stringify

export const handWritten = (workload) =>
  entry(`export { ${workload} as default } from ${quote(join(here, 'hand-written.js'))}`)

/** Each is precompiled where its engine offers that, and otherwise compiled once, before it is timed. */
export const peers = {
  doT(workload) {
    const doT = require('dot')
    const render = doT.template(sources.doT[workload], { ...doT.templateSettings, strip: false })
    return entry(`const tree = ${render}; export default tree`)
  },

  pug: (workload) =>
    entry(`${require('pug').compileClient(sources.pug[workload], { compileDebug: false })}; export default template`),

  '@niuxe/template-engine': (workload) =>
    entry(`import { TemplateEngine } from '@niuxe/template-engine'
      const engine = new TemplateEngine()
      export default (data) => engine.render(${quote(sources.brackets[workload])}, data)`),

  eta: (workload) =>
    entry(`import { Eta } from 'eta/core'
      const eta = new Eta({ autoTrim: false })
      const compiled = eta.compile(${quote(sources.eta[workload])})
      ${workload === 'tree' ? `eta.loadTemplate('@tree', compiled)` : ''}
      export default (data) => eta.render(compiled, data)`),

  'dustjs-linkedin'(workload) {
    const compiled = Object.entries(dustFiles(workload)).map(([name, source]) =>
      require('dustjs-linkedin').compile(source, name),
    )
    return entry(`import dust from 'dustjs-linkedin/lib/dust.js'
      ${compiled.join('\n')}
      export default (data) => { let html; dust.render(${quote(workload)}, data, (_, out) => (html = out)); return html }`)
  },

  'handlebars.js': (workload) =>
    entry(`import Handlebars from 'handlebars/runtime'
      const render = Handlebars.template(${require('handlebars').precompile(sources.handlebars[workload], { knownHelpersOnly: true })})
      ${workload === 'tree' ? `Handlebars.registerPartial('tree', render)` : ''}
      export default render`),

  'hogan.js': (workload) =>
    entry(`import { Template } from 'hogan.js/lib/template.js'
      const tree = new Template(${require('hogan.js').compile(sources.mustache[workload], { asString: true })})
      export default (data) => tree.render(data${workload === 'tree' ? ', { tree }' : ''})`),

  'ejs (original)': (workload) =>
    entry(`import ejs from ${quote(join(require.resolve('ejs'), '../../../ejs.min.js'))}
      const render = ejs.compile(${quote(sources['ejs (original)'][workload])}, { _with: false, compileDebug: false })
      ${workload === 'tree' ? 'const tree = (node) => render({ ...node, tree }); export default tree' : 'export default render'}`),

  svelte(workload) {
    const script = `<script>${workload === 'tree' ? `import Tree from './page.js';` : ''} let { it } = $props()</script>`
    const { js } = compileSvelte(script + sources.svelte[workload], { generate: 'server', name: 'Page' })
    const code = `import { render } from 'svelte/server'; import Page from './page.js'
      export default (it) => render(Page, { props: { it } }).body`
    return entry(code, { 'page.js': js.code })
  },

  marko(workload) {
    // In Marko only a template literal has tags inside an attribute.
    const source = sources.marko[workload].replace(/="([^"]*\$\{[^"]*)"/g, '=`$1`')
    const { code } = require('@marko/compiler').compileSync(
      (workload === 'tree' ? `import Tree from './page.js'\n` : '') + source,
      join(here, `${workload}.marko`),
      { output: 'html', optimize: true, translator: 'marko/translator' },
    )
    return entry(`import Page from './page.js'; export default (data) => Page.render(data).toString()`, {
      'page.js': code,
    })
  },

  'handybars (original)': (workload) =>
    entry(`import handybars from 'handybars'
      const render = handybars(${quote(sources.handybars[workload])})
      ${workload === 'tree' ? `render.setPartial('tree', ${quote(sources.handybars.tree)})` : ''}
      export default render`),
}
