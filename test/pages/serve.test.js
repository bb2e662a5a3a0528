import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { plugin } from '../support/bundlers.js'
import { serve } from '../support/dev-server.js'
import { lay, write } from '../support/files.js'
import { get, urlsIn } from '../support/pages.js'

const page = '<p><%= path %></p>'
const files = {
  'index.html': page,
  'about/team.ejs': page,
  'about/café & bar.ejs': page,
  'blog/index.ejs': page,
  'plain.html': '<p>plain</p>',
}
const options = {
  dialects: { 'index.html': 'ejs' },
  pages: { files: ['index.html', '**/*.ejs'], data: (path) => ({ path }) },
}
const textAt = async (url) => /<p>(.*)<\/p>/.exec((await get(url)).html)?.[1]

async function previewed(root, given, config) {
  const settings = { root, configFile: false, logLevel: 'silent', plugins: [await plugin('vite', given)], ...config }
  await build(settings)
  const server = await preview({ ...settings, preview: { host: '127.0.0.1', port: 0 } })
  onTestFinished(() => server.close())
  return { url: server.resolvedUrls.local[0] }
}

describe.each([
  ['the dev server', serve],
  ['the preview', previewed],
])('%s', (_, start) => {
  test.each(['/', '/shop/'])('serves each page by its URLs, with base %s', async (base) => {
    const { url } = await start(lay(files), options, { base })
    const paths = ['', 'index.html', 'about/team', 'about/team.html?a=1', 'blog/', 'about/café & bar', 'no/such']
    expect(await Promise.all(paths.map((path) => textAt(url + path)))).toEqual([
      '/index.html',
      '/index.html',
      '/about/team.html',
      '/about/team.html',
      '/blog/index.html',
      '/about/café &amp; bar.html',
      '/index.html',
    ])
  })

  test('has no fallback in a site of many pages', async () => {
    const { url } = await start(lay(files), options, { appType: 'mpa' })
    expect([await textAt(`${url}about/team`), (await get(`${url}no/such`)).status]).toEqual(['/about/team.html', 404])
  })
})

test('plain pages, new pages and removed pages need no restart', async () => {
  const root = lay(files)
  const { url } = await serve(root, options, { appType: 'mpa' })
  expect(await textAt(`${url}plain`)).toBe('plain')
  write(root, { 'new/page.ejs': page })
  rmSync(join(root, 'about/team.ejs'))
  expect([await textAt(`${url}new/page`), (await get(`${url}about/team`)).status]).toEqual(['/new/page.html', 404])
})

test('serves what a partial names, from outside the root too', async () => {
  const folder = lay({
    'site/a/b.ejs': '<%- include("../../shared/part.ejs") %><img src="y.png">%VITE_X% <%= text %>',
    'site/a/y.png': 'own',
    'site/.env': 'VITE_X=x',
    'shared/part.ejs':
      '<img src="x.png"><style>p { background: url(x.png) }</style><script type="module" src="./a.js"></script>',
    'shared/x.png': 'shared',
    'shared/a.js': 'run()',
  })
  const config = { base: '/shop/', server: { host: '127.0.0.1', port: 0, fs: { allow: [folder] } } }
  const { url } = await serve(join(folder, 'site'), { pages: { files: 'a/*.ejs', data: { text: '%VITE_X%' } } }, config)
  const { html } = await get(`${url}a/b`)
  const bodies = urlsIn(html)
    .filter((path) => !/@vite|@unplugin/.test(path))
    .map(async (path) => (await fetch(new URL(path, url))).text())
  expect(await Promise.all(bodies)).toEqual(['shared', 'shared', expect.stringContaining('run()'), 'own'])
  expect(html).toMatch(/x %VITE_X%$/)
})

test('a fault fails its own page, and is logged', async () => {
  const root = lay({ ...files, 'bad.ejs': '\n<%= path.a.b %>' })
  const { url, logs } = await serve(root, options)
  write(root, { 'plain.ejs': '' })
  expect(await get(`${url}bad`)).toEqual({ status: 500, html: expect.stringContaining('bad.ejs:2:') })
  expect(await get(`${url}plain`)).toEqual({
    status: 500,
    html: expect.stringContaining('Both plain.html and plain.ejs'),
  })
  expect(await textAt(url)).toBe('/index.html')
  expect(logs).toEqual([expect.stringContaining('> 2 | <%= path.a.b %>'), expect.stringContaining('Both')])
})

test('a glob that matches nothing stops the server from starting', () =>
  expect(serve(lay(files), { pages: { files: '*.dust' } })).rejects.toThrow('"*.dust" of the option `pages.files`'))

test.each([
  ['no input', undefined],
  ['pages in the input', ['index.html', 'about/team.html']],
])('the scan for packages gets past templates, with %s', async (_, input) => {
  const root = lay({
    ...files,
    'index.html':
      '<script type="module">console.log(<%- JSON.stringify(path) %>)</script><script type="module" src="<%= "/main.js" %>"></script>',
    'main.js': '',
    'about/team.ejs': '<script type="module" src="team.js"></script>',
    'about/team.js': 'import "kit"',
    'node_modules/kit/package.json': '{ "name": "kit" }',
    'node_modules/kit/index.js': 'exports.a = 1',
  })
  const { server, logs } = await serve(root, options, { build: { rollupOptions: { input } } })
  const { depsOptimizer } = server.environments.client
  await depsOptimizer.scanProcessing
  const found = depsOptimizer.metadata.depInfoList
  expect(found.map(({ id }) => id)).toEqual(['kit'])
  await Promise.all(found.map(({ processing }) => processing))
  expect(logs).toEqual([])
})
