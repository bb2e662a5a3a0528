import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundle, bundlers, evaluate, plugin } from '../support/bundlers.js'
import { serve } from '../support/dev-server.js'
import { lay, write } from '../support/files.js'

const shared = ['hbs', 'handlebars', 'mustache']

const theirModule = (text) => `export default () => ${JSON.stringify(`theirs: ${text}`)}`

/** Another tool's plugin for an extension, in each of the ways that a bundler offers. */
const rivals = {
  transform: (filter) => ({
    name: 'rival',
    transform: (code, id) => (filter.test(id) ? { code: theirModule(code), map: null } : null),
  }),
  load: (filter) => ({ name: 'rival', load: (id) => (filter.test(id) ? theirModule(readFileSync(id, 'utf8')) : null) }),
  onLoad: (filter) => ({
    name: 'rival',
    setup: (build) => build.onLoad({ filter }, ({ path }) => ({ contents: theirModule(readFileSync(path, 'utf8')) })),
  }),
}

const orders = { before: (ours, theirs) => [theirs, ours], after: (ours, theirs) => [ours, theirs] }

const both = (extension) =>
  lay({
    'entry.js': `import a from './a.${extension}'\nimport b from './b.dust'\nexport default [a, b].map((page) => page({ x: '<' }))`,
    [`a.${extension}`]: '{{x}}',
    'b.dust': '{x}',
  })

const result = async (bundler, root, options, settings) =>
  (await evaluate((await bundlers[bundler](root, 'entry.js', options, settings)).code)).default

describe.each([
  ['esbuild', 'onLoad'],
  ...['rollup', 'rolldown', 'vite'].flatMap((bundler) => ['transform', 'load'].map((hook) => [bundler, hook])),
])('in %s, a plugin with %s', (bundler, hook) => {
  test.each(shared.flatMap((extension) => Object.keys(orders).map((order) => [extension, order])))(
    'keeps its .%s files when it stands %s us',
    async (extension, order) => {
      const ours = await plugin(bundler, { include: '**' })
      const plugins = orders[order](ours, rivals[hook](new RegExp(`\\.${extension}$`)))
      expect(await result(bundler, both(extension), {}, { plugins })).toEqual(['theirs: {{x}}', '&lt;'])
    },
  )
})

describe.each(['rollup', 'rolldown', 'vite'])('%s', (bundler) => {
  test.each(Object.keys(orders))('says why a plugin %s us cannot compile a template again', async (order) => {
    const plugins = orders[order](await plugin(bundler), rivals.transform(/\.ejs$/))
    await expect(bundle({ 'a.ejs': '<%= x %>' }, { bundler, plugins })).rejects.toThrow(/a\.ejs: Another .*`exclude`/)
  })

  test('warns that an edit to the text of a .hbs file is lost, and keeps it once the file is named', async () => {
    const replace = {
      name: 'replace',
      transform: (code, id) => (id.endsWith('.hbs') ? { code: code.replace('OLD', 'new'), map: null } : null),
    }
    const build = async (text, options) => {
      const { page, warnings } = await bundle(
        { 'a.hbs': text },
        { bundler, plugins: [await plugin(bundler, options), replace] },
      )
      return [page({}), warnings]
    }
    expect(await build('<p>OLD</p>')).toEqual([
      '<p>OLD</p>',
      [expect.stringMatching(/a\.hbs: .* edit is lost.*`dialects`/)],
    ])
    expect(await build('<p>OLD</p>', { dialects: { '*.hbs': 'handlebars' } })).toEqual(['<p>new</p>', []])
    expect(await build('\uFEFF<p>process.env.NODE_ENV</p>\r\n')).toEqual([expect.stringContaining('NODE_ENV'), []])
  })

  test('lets a plugin work on the code of a template', async () => {
    const transform = (code, id) =>
      id.endsWith('.ejs') ? `${code.replace('old', 'new')}\nglobalThis.seen ??= ${JSON.stringify(code)}` : null
    const plugins = [await plugin(bundler), { name: 'coverage', transform }]
    expect((await bundle({ 'a.ejs': 'old' }, { bundler, plugins })).page({})).toBe('new')
  })
})

describe.each(Object.keys(bundlers))('%s compiles a .hbs file that nothing else takes', (bundler) => {
  test('with any query or encoding, and whatever its text looks like', async () => {
    const root = lay({
      'entry.js': `
        import a from './a.hbs'
        import b from './a.hbs?async'
        import c from './a.hbs?v=1'
        import d from './wide.hbs'
        import e from './script.hbs'
        export default () => Promise.all([a, b, c, d, e].map((page) => page({ x: '<' })))`,
      'a.hbs': '<p>{{x}} process.env.NODE_ENV import.meta.glob(</p>',
      'wide.hbs': Buffer.from('\uFEFFé{{x}}', 'utf16le'),
      'script.hbs': 'export default "{{x}}"',
    })
    const text = '<p>&lt; process.env.NODE_ENV import.meta.glob(</p>'
    expect(await (await result(bundler, root))()).toEqual([text, text, text, 'é&lt;', 'export default "&lt;"'])
  })

  test('and places its errors', async () => {
    await expect(bundle({ 'a.hbs': 'one\n{{#if x}}' }, { bundler })).rejects.toThrow(/a\.hbs:2:/)
  })
})

test("Rollup's cache does not keep a .hbs file's code for other options", async () => {
  const { rollup } = await import('rollup')
  const input = join(both('hbs'), 'entry.js')
  const { cache } = await rollup({ input, plugins: [await plugin('rollup', { escape: false })] })
  const { output } = await (await rollup({ input, cache, plugins: [await plugin('rollup')] })).generate({})
  expect((await evaluate(output[0].code)).default).toEqual(['&lt;', '&lt;'])
})

describe('Vite', () => {
  test.each([
    ['no other plugin', [], '&lt;'],
    ['another plugin', [rivals.transform(/\.hbs$/)], 'theirs: {{x}}'],
    ['a late plugin', [{ ...rivals.transform(/\.hbs$/), enforce: 'post' }], 'theirs: {{x}}'],
  ])('serves a .hbs file and its edits with %s', async (_, plugins, text) => {
    const root = both('hbs')
    const { server } = await serve(root, {}, { plugins })
    const render = async () => (await server.ssrLoadModule('/a.hbs')).default({ x: '<' })
    expect(await render()).toBe(text)
    write(root, { 'a.hbs': '{{x}}!' })
    server.watcher.emit('change', join(root, 'a.hbs'))
    await expect.poll(render, { timeout: 10_000 }).toBe(`${text}!`)
  })

  test('a .hbs file may mention a name of `define` when an unrelated plugin comes late', async () => {
    const root = lay({ 'a.hbs': '<p>{{x}} __VERSION__</p>' })
    const plugins = [{ name: 'late', enforce: 'post', transform: () => null }]
    const { server } = await serve(root, {}, { plugins, define: { __VERSION__: '1' } })
    expect((await server.ssrLoadModule('/a.hbs')).default({ x: '<' })).toBe('<p>&lt; __VERSION__</p>')
  })

  test.each(['<p>Click import (CSV only)</p>', '<script>import("./a.js")</script>', '<p>import.meta.glob("*")</p>'])(
    'builds a .hbs file that says %s when an unrelated plugin comes late',
    async (text) => {
      const plugins = [await plugin('vite'), { name: 'late', enforce: 'post', transform: () => null }]
      const { page, warnings } = await bundle({ 'a.hbs': text }, { bundler: 'vite', plugins })
      expect([page({}), warnings]).toEqual([text, []])
    },
  )

  test("leaves a package's .hbs file to a plugin of the optimizer", async () => {
    const root = lay({
      'index.html': '<script type="module" src="/main.js"></script>',
      'main.js': `import kit from 'kit'\nconsole.log(kit)`,
      'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "main": "index.js" }',
      'node_modules/kit/index.js': `export { default } from './a.hbs'`,
      'node_modules/kit/a.hbs': 'text',
    })
    const plugins = [{ ...rivals.transform(/\.hbs$/), name: 'handlebars' }]
    const { url } = await serve(root, {}, { optimizeDeps: { rolldownOptions: { plugins } } })
    const get = async (path) => (await fetch(new URL(path, url))).text()
    expect(await get(/from "(.+?)"/.exec(await get('/main.js'))[1])).toContain('theirs: text')
  })

  test("leaves a .hbs file to a plugin in the build's own list", async () => {
    const config = { build: { rolldownOptions: { plugins: [rivals.transform(/\.hbs$/)] } } }
    expect(await result('vite', both('hbs'), {}, { config })).toEqual(['theirs: {{x}}', '&lt;'])
  })
})

describe.each(['ejs', 'hbs'])('a .%s file', (extension) => {
  const files = { [`a.${extension}`]: 'text' }
  const asSource = { module: { rules: [{ test: new RegExp(`\\.${extension}$`), type: 'asset/source' }] } }

  test.each([
    ['esbuild', { loader: { [`.${extension}`]: 'text' } }, /^text$/],
    ['rolldown', { moduleTypes: { [`.${extension}`]: 'text' } }, /^text$/],
    ['vite', { assetsInclude: [`**/*.${extension}`] }, /^data:/],
    ['webpack', asSource, /^text$/],
    ['rspack', asSource, /^text$/],
  ])('is what the configuration of %s makes it, unless it is named', async (bundler, config, expected) => {
    expect((await bundle(files, { bundler, config })).page).toMatch(expected)
    const { page } = await bundle(files, { bundler, config, options: { include: `*.${extension}` } })
    expect(page({})).toBe('text')
  })
})

test('esbuild asks a later plugin for .ejs files, unless that takes scripts as well', async () => {
  const run = async (filter) =>
    (await bundle({ 'a.ejs': 'text' }, { plugins: [await plugin('esbuild'), rivals.onLoad(filter)] })).page({})
  expect(await run(/\.ejs$/)).toBe('theirs: text')
  expect(await run(/[\\/]a\.\w+$/)).toBe('text')
})

test.each(['esbuild', 'rolldown', 'webpack', 'rspack'])(
  "with { type: 'text' } gives the text in %s",
  async (bundler) => {
    const root = lay({
      'entry.js': `
      import a from './a.ejs' with { type: 'text' }
      import b from './b.html' with { type: 'text' }
      import c from './a.ejs'
      export default [a, b, c({ x: 1 })]`,
      'a.ejs': '<%= x %>',
      'b.html': '<%= y %>',
    })
    const config = bundler === 'rolldown' ? { experimental: { importAttributes: true } } : {}
    expect(await result(bundler, root, { dialects: { '*.html': 'ejs' } }, { config })).toEqual([
      '<%= x %>',
      '<%= y %>',
      '1',
    ])
  },
)

test("with { type: 'text' } is left to the plugin that gives it a meaning in Rollup", async () => {
  const root = lay({ 'entry.js': `export { default } from './a.ejs' with { type: 'text' }`, 'a.ejs': '<%= x %>' })
  function transform(code, id) {
    return this.getModuleInfo(id).attributes.type === 'text' ? `export default ${JSON.stringify(code)}` : null
  }
  const plugins = [await plugin('rollup'), { name: 'text', transform }]
  expect(await result('rollup', root, {}, { plugins })).toBe('<%= x %>')
})
