import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { serve } from '../support/dev-server.js'
import { lay, write } from '../support/files.js'

const index = '<main></main><script type="module" src="/main.js"></script>'

const main = (template, accepts = true) => `
  import first from '${template}'
  let page = first
  window.draw = (data = window.data) => {
    window.data = data
    try {
      document.querySelector('main').innerHTML = page({ x: 1, kind: 'a', widget: 'one', ...data })
    } catch (error) {
      document.querySelector('main').textContent = error.message
    }
  }
  draw()
  ${accepts ? `import.meta.hot.accept('${template}', (next) => { page = next?.default ?? page; draw() })` : ''}`

const files = {
  'index.html': index,
  // A template that nothing accepts: an update that reaches it without need reloads the page.
  'main.js': `import './views/other.dust'\n${main('./views/page.dust')}`,
  'views/other.dust': '{>footer/}',
  'views/footer.dust': 'footer',
  'views/page.dust': '{>layout/}{<body}page1 {>part/} {x|mark} {@t key="hi"/} {>"row-{kind}"/} {>"{widget}"/}{/body}',
  'views/layout.dust': 'layout1 {+body/}',
  'views/part.dust': 'part1',
  'views/row-a.dust': 'row-a',
  'widgets/one.dust': 'one',
  'helpers.ts': `export const mark = (): string => 'helper1'`,
  'locales/en.json': '{ "hi": "locale1" }',
}

const options = { helpers: './helpers.ts', locales: 'locales/*.json', partials: 'widgets/**/*.dust' }

const edits = {
  'views/page.dust': 'page',
  'views/layout.dust': 'layout',
  'views/part.dust': 'part',
  'helpers.ts': 'helper',
  'locales/en.json': 'locale',
}

describeInBrowser("Vite's dev server", (newPage) => {
  async function open(tree, given = options, { folder = '', ...config } = {}) {
    const root = lay(tree)
    const { url, logs } = await serve(join(root, folder), given, config)
    const page = await newPage()
    let loads = 0
    page.on('request', (request) => (loads += request.isNavigationRequest()))
    const connected = page.waitForEvent('console', (message) => message.text().includes('connected'))
    await page.goto(url)
    await connected
    const until = (read) => expect.poll(read, { timeout: 15_000 })
    const overlay = () =>
      page.evaluate(
        () => document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').innerText ?? 'none',
      )
    return {
      logs,
      loads: () => loads,
      // The watcher drops a second change that follows the first at once.
      write: (changes) => sleep(100).then(() => write(root, changes)),
      remove: (path) => sleep(100).then(() => rmSync(join(root, path))),
      draw: (data) => page.evaluate((next) => window.draw(next), data),
      shows: (text) => until(() => page.textContent('main')).toMatch(text),
      warns: (text) => until(overlay).toMatch(text),
    }
  }

  test.each([true, false])('shows each kind of edit, where the app accepts it: %s', async (accepts) => {
    const app = await open(accepts ? files : { ...files, 'main.js': main('./views/page.dust', false) })
    await app.shows('layout1 page1 part1 helper1 locale1 row-a one')
    for (const [file, word] of Object.entries(edits)) {
      await app.write({ [file]: files[file].replace(`${word}1`, `${word}2`) })
      await app.shows(`${word}2`)
    }
    expect(app.loads()).toBe(accepts ? 1 : 6)
    expect(app.logs).toEqual([])
  })

  test('shows each kind of edit in the bundled mode, and a new file', async () => {
    const app = await open(files, options, { experimental: { bundledDev: true } })
    await app.shows('layout1 page1 part1 helper1 locale1 row-a one')
    for (const [file, word] of Object.entries(edits)) {
      await app.write({ [file]: files[file].replace(`${word}1`, `${word}2`) })
      await app.shows(`${word}2`)
    }
    await app.write({ 'locales/en.json': '{ "hi": "locale3" }' })
    await app.shows('locale3')
    await app.write({ 'widgets/two.dust': 'new widget', 'main.js': files['main.js'].replace("'one'", "'two'") })
    await app.shows('new widget')
  })

  // These are compiled after the other plugins have had their turn, not when they are loaded.
  test('shows the edits and the faults of a .hbs file', async () => {
    const app = await open({ 'index.html': index, 'main.js': main('./a.hbs'), 'a.hbs': 'a{{> b}}', 'b.hbs': 'b' }, {})
    await app.shows('ab')
    await app.write({ 'b.hbs': '{{x}}' })
    await app.shows('a1')
    await app.write({ 'b.hbs': '{{> c}}' })
    await app.warns(/b\.hbs:1:/)
    await app.write({ 'c.hbs': 'c' })
    await app.shows('ac')
  })

  test('notices files that a computed name or `partials` matches, as they come and go', async () => {
    const app = await open(files)
    await app.shows('row-a')
    await app.draw({ kind: 'b' })
    await app.write({ 'views/row-b.dust': 'new row', 'views/unrelated.dust': '', 'notes.txt': '' })
    await app.shows('new row')
    await app.remove('views/row-b.dust')
    await app.shows('row-b')
    await app.write({ 'views/row-b.dust': 'back again' })
    await app.shows('back again')
    await app.draw({ widget: 'deep/two' })
    await app.write({ 'widgets/deep/two.dust': 'new widget' })
    await app.shows('new widget')
    await app.remove('widgets/deep/two.dust')
    await app.shows('deep/two')
    expect(app.loads()).toBe(1)
  })

  test('shows the overlay at the line, and recovers by an edit, a new partial or a new helper', async () => {
    const app = await open(files)
    await app.shows('part1')
    await app.write({ 'views/part.dust': 'one\n {#open}' })
    await app.warns(/part\.dust:2:2[^]*> 2 \| {2}\{#open\}/)
    await app.write({ 'views/part.dust': '{>"not/yet"/}' })
    await app.warns('[missing-partial]')
    await app.write({ 'views/not/yet.dust': '{x|fresh}' })
    await app.warns(/yet\.dust:1:/)
    await app.write({ 'helpers.ts': `${files['helpers.ts']}\nexport const fresh = () => 'mended'` })
    await app.shows('mended')
    await app.warns(/^none$/)
    expect(app.loads()).toBe(1)
  })

  test.each([
    ['an edit', { 'views/part.dust': 'mended' }],
    ['the missing partial', { 'views/absent.dust': 'mended' }],
  ])('recovers from a fault at the first load by %s', async (_, fix) => {
    const app = await open({ ...files, 'views/part.dust': '{>absent/}' })
    await app.warns(/part\.dust:1:1/)
    await app.write(fix)
    await app.shows('mended')
    await app.warns(/^none$/)
  })

  test('recovers from a broken locale file, and from a deleted partial', async () => {
    const app = await open(files)
    await app.shows('part1')
    await app.remove('views/part.dust')
    await app.warns('[missing-partial]')
    await app.write({ 'views/part.dust': 'returned' })
    await app.shows('returned')
    await app.write({ 'locales/en.json': '{ "hi": }' })
    await app.warns(/en\.json:1:9/)
    await app.write({ 'locales/en.json': '{ "hi": "mended" }' })
    await app.shows('mended')
    await app.warns(/^none$/)
  })

  test.each([
    ['card.html', (text) => `<p>${text} {x}</p>`],
    ['card.ongine.json', (text) => `{ "tag": "p", "in": "${text} {{x}}" }`],
    ['my views/[id] é.DUST', (text) => `${text} {x}`],
  ])('serves and updates %s', async (name, source) => {
    const tree = { 'index.html': index, 'main.js': main(`./${name}`), [name]: source('old') }
    const app = await open(tree, { dialects: { '*.html': 'dust' } })
    await app.shows('old 1')
    await app.write({ [name]: source('new') })
    await app.shows('new 1')
    expect([app.loads(), app.logs]).toEqual([1, []])
  })

  test('follows templates outside the root', async () => {
    const tree = {
      'app/index.html': index,
      'app/main.js': main('../views/page.html'),
      'views/page.html': 'old {>"row-{kind}"/}',
      'views/row-a.dust': 'a',
    }
    const app = await open({ ...tree, 'app/package.json': '{}' }, { dialects: { '*.html': 'dust' } }, { folder: 'app' })
    await app.shows('old a')
    await app.write({ 'views/row-a.dust': 'edited' })
    await app.shows('old edited')
    await app.draw({ kind: 'b' })
    await app.write({ 'views/row-b.dust': 'added' })
    await app.shows('old added')
    await app.write({ 'views/page.html': 'new' })
    await app.shows('new')
    expect(app.loads()).toBe(1)
  })

  test('hands other plugins every module of an update', async () => {
    const seen = []
    const note =
      (hook) =>
      ({ modules }) =>
        void seen.push(`${hook} ${modules.map(({ url }) => url)}`)
    const plugins = [
      { name: 'new', hotUpdate: note('new') },
      { name: 'old', handleHotUpdate: note('old') },
    ]
    const app = await open(files, options, { plugins })
    await app.shows('part1')
    await app.write({ 'views/part.dust': 'part2' })
    await app.shows('part2')
    await app.write({ 'helpers.ts': files['helpers.ts'].replace('helper1', 'helper2') })
    await app.shows('helper2')
    for (const hook of ['new', 'old'])
      expect(seen).toEqual(expect.arrayContaining([`${hook} /views/part.dust`, `${hook} /helpers.ts`]))
  })

  test('starts cold with a package of helpers, and follows a glob of CommonJS ones', async () => {
    const tree = {
      'index.html': index,
      'main.js': main('./page.dust'),
      'page.dust': '{x|where} {x|one}',
      'helpers/one.cjs': "module.exports = () => 'one'",
      'node_modules/kit/package.json': '{ "exports": { "browser": "./browser.mjs", "default": "./node.mjs" } }',
      'node_modules/kit/browser.mjs': "export const where = () => 'browser'",
      'node_modules/kit/node.mjs': "export const where = () => 'node'",
    }
    const app = await open(tree, { helpers: ['kit', 'helpers/*'] })
    await app.shows('browser one')
    await app.write({ 'helpers/two.cjs': "module.exports = () => 'two'", 'page.dust': '{x|two}' })
    await app.shows('two')
    await app.write({ 'helpers/two.cjs': "module.exports = () => 'edited'" })
    await app.shows('edited')
    expect(app.loads()).toBe(1)
  })

  test('starts cold without a reload, with packages behind helpers and templates in packages', async () => {
    const tree = {
      'index.html': index,
      'main.js': `
        import { raw } from 'unplugin-templates/runtime'
        import { card } from 'kit'
        import badge from 'kit/badge.dust'
        await new Promise((resolve) => setTimeout(resolve, 500))
        const { default: page } = await import('./page.dust')
        document.querySelector('main').textContent = [card(), badge({ x: raw('<b>') }), page({ x: 'a' })].join()`,
      'page.dust': '{x|shout}',
      'helpers.js': `import loud from 'loud'\nexport const shout = (text) => loud(text)`,
      'node_modules/loud/package.json': '{ "name": "loud" }',
      'node_modules/loud/index.js': 'module.exports = (text) => text.toUpperCase()',
      'node_modules/kit/package.json': '{ "name": "kit", "type": "module" }',
      'node_modules/kit/index.js': `
        import { raw } from 'unplugin-templates/runtime'
        import template from './card.dust'
        export const card = () => template({ x: raw('<i>') })`,
      'node_modules/kit/card.dust': 'card {>badge/}',
      'node_modules/kit/badge.dust': '{x}',
    }
    const app = await open(tree, { helpers: './helpers.js' })
    await app.shows('card <i>,<b>,A')
    await sleep(1000)
    expect([app.loads(), app.logs]).toEqual([1, []])
  })
})
