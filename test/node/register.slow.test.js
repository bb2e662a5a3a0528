import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { lay } from '../support/files.js'
import { install, node, packageRoot } from '../support/processes.js'

// By its path, so that the project itself cannot resolve the runtime.
const hook = pathToFileURL(join(packageRoot, 'dist/src/entries/register.js')).href

const run = (files, options = '') =>
  node(lay(files), ['--import', hook, 'app.js'], {
    env: { UNPLUGIN_TEMPLATES_OPTIONS: typeof options === 'string' ? options : JSON.stringify(options) },
  })

const printed = (stdout) => ({ status: 0, stdout: `${stdout}\n`, stderr: '' })

test('imports a template in all three forms, by the name of the package', () => {
  const root = lay({
    'page.dust': '{x}{>"part.ejs"/}',
    'part.ejs': '<%= x %>',
    'data.json': '{ "x": "<" }',
    'app.js': `
      import page from './page.dust'
      import later from './page.dust?async'
      import flow from './page.dust?stream'
      import { createRequire } from 'node:module'
      const { x } = createRequire(import.meta.url)('./data.json')
      const data = { x: Promise.resolve(x) }
      console.log(page({ x }), await later(data), await new Response(flow(data)).text())`,
  })
  expect(node(install(root), ['--import', 'unplugin-templates/register', 'app.js'])).toEqual(
    printed('&lt;&lt; &lt;&lt; &lt;&lt;'),
  )
})

test('serves require, which gives the function itself', () => {
  const files = {
    'page.dust': '{x}{>"part.ongine.json"/}',
    'part.ongine.json': '"{{x}}"',
    'data.json': '{ "x": "<" }',
    'package.json': '{}',
    'app.js': `
      const data = require('./data.json')
      require('./page.dust?async')(data).then((later) =>
        console.log(require('./page.dust')(data), later, require('./part.ongine.json').default(data)))`,
  }
  expect(run(files, { ongine: { doctype: false } })).toEqual(printed('&lt;&lt; &lt;&lt; &lt;'))
})

test('takes spaces, accents, # and % in paths, encoded or not', () => {
  const result = run({
    'é #1 100%/PAGE.DUST': '{>"50% #ü"/}',
    'é #1 100%/50% #ü.dust': '{x}',
    'app.js': `
      import encoded from './é %231 100%25/PAGE.DUST'
      import bare from './é #1 100%/PAGE.DUST?async'
      console.log(encoded({ x: 1 }), await bare({ x: 2 }))`,
  })
  expect(result).toEqual(printed('1 2'))
})

test('reads its options from the environment, and loads TypeScript helpers', () => {
  const files = {
    'helpers.ts': `
      import { raw } from 'unplugin-templates/runtime'
      import { tag } from './tag'
      export const bold = (text: string) => raw(tag('b', text))`,
    'tag.ts': 'export const tag = (name: string, text: string) => `<${name}>${text}</${name}>`',
    'page.html': "<%- include('a') %>",
    'views/a.html': "<%= bold('x') %>",
    'app.js': "import page from './page.html'\nconsole.log(page())",
  }
  expect(run(files, { helpers: './helpers.ts', root: 'views', dialects: { '*.html': 'ejs' } })).toEqual(
    printed('<b>x</b>'),
  )
})

test('sees partials that were written after the first import', () => {
  const app = `
    import './a.dust'
    import { writeFileSync } from 'node:fs'
    writeFileSync('c.dust', '{>d/}')
    writeFileSync('d.dust', 'D')
    console.log((await import('./c.dust')).default())`
  expect(run({ 'a.dust': '{>b/}', 'b.dust': '', 'app.js': app })).toEqual(printed('D'))
})

test('maps a stack trace to the template', () => {
  const { status, stderr } = run({
    'page.ejs': 'a\nb\n<%= x.y.z %>',
    'app.js': "import page from './page.ejs'\npage({})",
  })
  expect(status).toBe(1)
  expect(stderr).toMatch(/page\.ejs:3:\d+/)
})

test('reports errors, warnings and bad options', () => {
  const files = { 'page.dust': '\n{@nope/}', 'app.js': "import './page.dust'" }
  expect(run(files)).toMatchObject({ status: 1, stderr: expect.stringContaining('page.dust:2:1: Unknown helper') })
  expect(run(files, { missing: 'warn' })).toMatchObject({ status: 0, stderr: expect.stringContaining('page.dust:2:1') })
  expect(run(files, { rot: 'x' }).stderr).toMatch(/UNPLUGIN_TEMPLATES_OPTIONS.*Did you mean `root`/)
  expect(run(files, '{').stderr).toContain('UNPLUGIN_TEMPLATES_OPTIONS must hold')
})
