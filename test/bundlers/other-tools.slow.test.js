// Real plugins and loaders that own files with our extensions, and tools that wrap a bundler.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundlers, evaluate, plugin } from '../support/bundlers.js'
import { lay, write } from '../support/files.js'
import { layWith, resultOf } from '../support/packages.js'
import { install, node, packageRoot } from '../support/processes.js'

const timeout = 300_000
const from = (root) => createRequire(join(root, 'package.json'))

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  test("html-webpack-plugin's page is its own, unless the options name it", { timeout }, async () => {
    const lodash = '<head><%= htmlWebpackPlugin.tags.headTags %></head><%- "<b>" %> {{x}}'
    const root = await layWith(['html-webpack-plugin@5', 'webpack@5'], {
      'entry.js': `export { default } from './src/index.ejs'`,
      'src/index.ejs': lodash,
      'src/index.hbs': lodash,
      'src/index.html': lodash,
      'src/ours.ejs': '<%= title %> <%- include("part") %>',
      'src/part.ejs': '<i><%= title %></i>',
      'src/ours.dust': '{title}',
    })
    write(root, { 'node_modules/kit/preview.ejs': lodash })
    const Html = from(root)('html-webpack-plugin')
    async function page(settings, options, entry = 'entry.js') {
      const plugins = [new Html({ inject: false, minify: false, ...settings })]
      if (options) plugins.push(await plugin(bundler, options))
      const { code } = await bundlers[bundler](root, entry, {}, { plugins })
      return { code, html: readFileSync(join(root, 'dist/index.html'), 'utf8') }
    }

    write(root, { 'plain.js': 'export default 1' })
    for (const [template, options] of [
      ['auto', {}],
      ['auto', { include: 'src/**' }],
      ['src/index.hbs', {}],
      ['src/index.html', {}],
      ['node_modules/kit/preview.ejs', { include: '**/*.ejs' }],
    ]) {
      const { html } = await page({ template }, undefined, 'plain.js')
      expect(html).toMatch(/<script[^]*&lt;b&gt; {{x}}/)
      expect((await page({ template }, options)).html).toBe(html)
    }

    // The same file is still a template where code imports it.
    const { default: imported } = await evaluate((await page({}, {})).code)
    expect(imported({ htmlWebpackPlugin: { tags: { headTags: '<' } } })).toBe('<head>&lt;</head><b> {{x}}')

    const templateParameters = { title: '<' }
    const named = await page({ template: 'src/ours.ejs', templateParameters }, { dialects: { 'src/ours.ejs': 'ejs' } })
    expect(named.html).toBe('&lt; <i>&lt;</i>')
    expect((await page({ template: 'src/ours.dust', templateParameters }, {})).html).toBe('&lt;')
  })

  test('handlebars-loader keeps its templates, partials and helpers', { timeout }, async () => {
    const root = await layWith(['handlebars-loader@1', 'handlebars@4'], {
      'entry.js': `import a from './a.hbs'\nimport b from './b.dust'\nexport default a({ x: '=' }) + b({ x: '<' })`,
      'a.hbs': '{{shout x}}{{> part}}',
      'part.hbs': '{{x}}',
      'helpers/package.json': '{}',
      'helpers/shout.js': 'module.exports = (text) => text + "!"',
      'b.dust': '{x}',
    })
    const rules = [{ test: /\.hbs$/, loader: 'handlebars-loader', options: { helperDirs: [join(root, 'helpers')] } }]
    const { code, warnings } = await bundlers[bundler](root, 'entry.js', {}, { config: { module: { rules } } })
    expect([(await evaluate(code)).default, warnings]).toEqual(['&#x3D;!&#x3D;&lt;', []])
  })
})

test.for([
  ['esbuild', 'esbuild-plugin-handlebars'],
  ['rollup', 'rollup-plugin-handlebars'],
  ['rolldown', 'rollup-plugin-handlebars'],
  ['vite', 'rollup-plugin-handlebars'],
  ['rolldown', 'rollup-plugin-handlebars-plus'],
])('%s with %s builds the same with us, in either order', { timeout }, async ([bundler, name]) => {
  const root = await layWith([name, 'handlebars@4'], {
    'entry.js': `export { default } from './a.hbs'`,
    'a.hbs': '{{x}}',
  })
  const theirs = () => from(root)(name)({ include: join(root, '*.hbs') })
  const build = async (...plugins) => (await bundlers[bundler](root, 'entry.js', {}, { plugins })).code
  const alone = await build(theirs())
  expect(alone).toContain('escapeExpression')
  expect(await build(theirs(), await plugin(bundler))).toBe(alone)
  expect(await build(await plugin(bundler), theirs())).toBe(alone)
})

test('tsup builds both formats with one plugin object', { timeout }, async () => {
  const root = await layWith(['tsup@8', 'typescript@5'], {
    'src/index.js': `export { default as page } from './page.dust'`,
    'src/page.dust': '{>part/}',
    'src/part.dust': '{x}',
    'build.js': `
      import { build } from 'tsup'
      import templates from 'unplugin-templates/esbuild'
      await build({ entry: ['src/index.js'], format: ['esm', 'cjs'], esbuildPlugins: [templates()] })
      const { rmSync } = await import('node:fs')
      rmSync('node_modules/unplugin-templates/dist', { recursive: true })
      const modules = [await import('./dist/index.js'), await import('./dist/index.cjs')]
      console.log(JSON.stringify(modules.map(({ page }) => page({ x: '<' }))))`,
  })
  expect(await resultOf(root, ['build.js'])).toEqual(['&lt;', '&lt;'])
})

test("Vitest's projects share a plugin object, and its cache on disk keeps no template", { timeout }, async () => {
  const project = (name) => ({
    [`${name}/a.dust`]: '{x|sign}',
    [`${name}/helpers.js`]: `export const sign = (text) => text + '${name}'`,
    [`${name}/a.test.js`]: `import a from './a.dust'\ntest(a({ x: '<' }), () => {})`,
  })
  const root = install(
    lay({
      ...project('A'),
      ...project('B'),
      'vitest.config.js': `
        import templates from 'unplugin-templates/vite'
        const plugins = [templates({ helpers: './helpers.js', escape: process.env.ESCAPE === 'yes' })]
        const test = { globals: true, experimental: { fsModuleCache: true } }
        const projects = ['A', 'B'].map((name) => ({ plugins, root: import.meta.dirname + '/' + name, test: { ...test, name } }))
        export default { test: { ...test, projects } }`,
    }),
  )
  function titles(ESCAPE) {
    const args = [join(packageRoot, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json']
    const { testResults } = JSON.parse(node(root, args, { env: { ESCAPE } }).stdout)
    return testResults.map(({ assertionResults }) => assertionResults[0].title).sort()
  }
  expect(titles('no')).toEqual(['<A', '<B'])
  expect(titles('yes')).toEqual(['&lt;A', '&lt;B'])
})
