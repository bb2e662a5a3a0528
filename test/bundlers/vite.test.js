import { execFile } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { builtPackage } from '../support/built.js'
import { bundlers, evaluate, plugin } from '../support/bundlers.js'
import { serve } from '../support/dev-server.js'
import { lay, write } from '../support/files.js'

const checkout = builtPackage()

const app = {
  'entry.js': `
    import { raw } from 'unplugin-templates/runtime'
    import source from './views/a.dust?raw'
    import url from './views/a.dust?url'
    import card from 'kit/card.dust'
    import html from './views/c.html'
    import tree from './views/d.ongine.json'
    const all = import.meta.glob('./views/*.dust', { eager: true, import: 'default' })
    const lazy = import.meta.glob('./views/*.dust', { query: '?async', import: 'default' })
    const named = (name) => import(\`./views/\${name}.dust\`)
    const data = { x: raw('<i>') }
    export default async () => ({
      source,
      url,
      texts: [card, html, tree, ...Object.values(all), (await named('b')).default].map((page) => page(data)),
      later: await (await lazy['./views/b.dust']())({ x: Promise.resolve(1) }),
    })`,
  'views/a.dust': 'a{x}',
  'views/b.dust': 'b{x}',
  'views/c.html': 'c{x}',
  'views/d.ongine.json': '{ "tag": "p", "in": "{{x}}" }',
  'node_modules/kit/package.json': '{ "name": "kit", "exports": { "./card.dust": "./card.dust" } }',
  'node_modules/kit/card.dust': 'card{x}',
}

const options = { dialects: { '*.html': 'dust' } }

const rendered = {
  source: 'a{x}',
  url: expect.stringMatching(/a\.dust$|^data:/),
  texts: ['card<i>', 'c<i>', expect.stringContaining('<p><i></p>'), 'a<i>', 'b<i>', 'b<i>'],
  later: 'b1',
}

test('a build takes ?raw, ?url, globs, dynamic imports, packages, HTML and JSON', async () => {
  const config = { build: { rolldownOptions: { output: { codeSplitting: false } } } }
  const { code } = await bundlers.vite(lay(app), 'entry.js', options, { config })
  expect(await (await evaluate(code)).default()).toEqual(rendered)
})

test('so does ssrLoadModule, with this package installed as a user has it', async () => {
  const root = lay(app)
  for (const path of ['package.json', 'dist/runtime'])
    cpSync(join(checkout, path), join(root, 'node_modules/unplugin-templates', path), { recursive: true })
  const { server, logs } = await serve(root, options)
  expect(await (await server.ssrLoadModule('/entry.js')).default()).toEqual(rendered)
  expect((await server.ssrLoadModule('/views/c.html')).default({ x: 1 })).toBe('c1')
  expect(logs).toEqual([])
})

test('so does Vitest', async () => {
  const root = lay({
    ...app,
    'vitest.config.js': `
      import templates from ${JSON.stringify(join(checkout, 'dist/src/entries/vite.js'))}
      export default { plugins: [templates(${JSON.stringify(options)})], test: { globals: true } }`,
    'app.test.js': `
      import { writeFileSync } from 'node:fs'
      import run from './entry.js'
      test('renders', async () => writeFileSync('result.json', JSON.stringify(await run())))`,
  })
  await promisify(execFile)(process.execPath, [join(checkout, 'node_modules/vitest/vitest.mjs'), 'run'], { cwd: root })
  expect(JSON.parse(readFileSync(join(root, 'result.json'), 'utf8'))).toEqual(rendered)
})

test('index.html stays a page when `dialects` takes in every .html file', async () => {
  const root = lay({
    'index.html': `<style>p { color: red }</style><p>{x}</p><script type="module">import card from './card.html'; document.body.innerHTML = card({})</script>`,
    'card.html': '<b>card {x}</b>',
  })
  const plugins = [await plugin('vite', options)]
  const { output } = await build({ root, configFile: false, logLevel: 'silent', plugins, build: { write: false } })
  const pages = output.filter(({ fileName }) => fileName.endsWith('.html'))
  expect(pages.map(({ source }) => source)).toEqual([expect.stringContaining('<p>{x}</p>')])
  expect(output.find(({ type }) => type === 'chunk').code).toContain('<b>card ')
})

test.each([true, false])('the server renders afresh after an edit, with hmr: %s', async (hmr) => {
  const root = lay({ 'page.dust': '{@t key="hi"/}{>"row-{kind}"/}', 'row-a.dust': 'a', 'en.json': '{ "hi": "1" }' })
  const { server } = await serve(root, { locales: 'e?.json' }, { server: { host: '127.0.0.1', port: 0, hmr } })
  const render = async (kind) => (await server.ssrLoadModule('/page.dust')).default({ kind })
  expect(await render('a')).toBe('1a')
  await expect.poll(() => server.watcher.getWatched()[root]).toContain('en.json')
  write(root, { 'en.json': '{ "hi": "2" }' })
  await expect.poll(() => render('a'), { timeout: 10_000 }).toBe('2a')
  write(root, { 'row-b.dust': 'b' })
  await expect.poll(() => render('b'), { timeout: 10_000 }).toBe('2b')
})

test('the dev server has the checks of development, and logs warnings of one kind together', async () => {
  const root = lay({ 'page.dust': '{x}{>part/}{@nope/}', 'part.dust': '{@nope/}' })
  const { server, logs } = await serve(root, { missing: 'warn' })
  const { default: page } = await server.ssrLoadModule('/page.dust')
  expect(() => page({ x: Promise.resolve() })).toThrow(/async/)
  await expect.poll(() => logs, { timeout: 10_000 }).toEqual([expect.stringMatching(/page\.dust:1:12: .*1 more place/)])
})

test('the dev server serves no template that `server.fs` keeps from it', async () => {
  const root = lay({
    'app/package.json': '{}',
    'app/open.dust': 'OPEN',
    'private.dust': 'PRIVATE',
    'private.html': 'PRIVATE',
  })
  const { url } = await serve(join(root, 'app'), options)
  const get = async (path) => (await fetch(`${url}@fs${join(root, path)}?import`)).text()
  expect(await get('app/open.dust')).toContain('OPEN')
  expect(await get('private.dust')).not.toContain('PRIVATE')
  expect(await get('private.html')).not.toContain('PRIVATE')
})
