import { execFile } from 'node:child_process'
import { readFileSync, symlinkSync, utimesSync } from 'node:fs'
import { basename, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { globSync } from 'tinyglobby'
import { describe, expect, onTestFinished, test } from 'vitest'
import { bundlers, evaluate, importWebpack, plugin, webpackConfig } from '../support/bundlers.js'
import { serve } from '../support/dev-server.js'
import { lay, write } from '../support/files.js'
import { install } from '../support/processes.js'
import { watch } from '../support/watchers.js'

const patience = { timeout: 30_000 }
const built = async (root) => (await evaluate(readFileSync(join(root, 'dist/main.js'), 'utf8'))).default

/** A bundler distrusts files that are as young as its build. */
function layOld(files) {
  const root = lay(files)
  const past = new Date(Date.now() - 60_000)
  for (const path of globSync('**', { cwd: root, onlyFiles: false })) utimesSync(join(root, path), past, past)
  return root
}

describe.each(['webpack', 'rspack'])('%s', (bundler) => {
  /** Each build gives the templates that it loaded, its warnings and its output. */
  async function watchLoads(root, options) {
    const builds = []
    const loaded = []
    write(root, {
      'spy.cjs': 'module.exports = function (code) { this.getOptions().seen(this.resource); return code }',
    })
    const spy = { loader: './spy.cjs', options: { seen: (file) => loaded.push(basename(file)) } }
    const watching = (await importWebpack(bundler))({
      ...webpackConfig(root, 'entry.js'),
      mode: 'development',
      cache: true,
      module: { rules: [{ test: /\.dust$/, enforce: 'post', use: [spy] }] },
      plugins: [await plugin(bundler, options)],
    }).watch({}, (_, stats) => {
      const { warnings } = stats.toJson({ all: false, warnings: true })
      builds.push({ loaded: loaded.splice(0), warnings: warnings.map(({ message }) => message), output: built(root) })
    })
    onTestFinished(() => new Promise((resolve) => watching.close(resolve)))
    return async function change(files) {
      write(root, files)
      await expect.poll(() => builds.length, patience).toBeGreaterThan(0)
      await sleep(1500)
      return builds.splice(0)
    }
  }

  const loadedIn = (builds) => [...new Set(builds.flatMap(({ loaded }) => loaded))].sort()

  test('loads again only those of 1,000 templates that an edit changes', async () => {
    const names = Array.from({ length: 1000 }, (_, index) => `p${index}`)
    const root = layOld({
      'entry.js': `${names.map((name) => `import ${name} from './views/${name}.dust'\n`).join('')}export default [${names}]`,
      ...Object.fromEntries(names.map((name) => [`views/${name}.dust`, `${name} {>part/}{@nope/}`])),
      'views/p1.dust': '{>"row-{kind}"/}',
      'views/row-a.dust': 'a',
      'views/part.dust': 'old',
      'en.json': '{}',
    })
    const change = await watchLoads(root, { missing: 'warn', locales: 'e?.json' })
    expect(loadedIn(await change({}))).toHaveLength(1002)

    const edited = await change({ 'views/p7.dust': 'seven {>part/}' })
    expect(loadedIn(edited)).toEqual(['p7.dust'])
    expect(edited.at(-1).warnings).toEqual([expect.stringContaining('997 more places')])

    const partial = await change({ 'views/part.dust': 'new' })
    expect(loadedIn(partial).filter((name) => name !== 'p7.dust')).toEqual(['part.dust'])
    expect((await partial[0].output)[0]({})).toBe('p0 new')

    const added = await change({ 'views/row-b.dust': 'b' })
    expect(loadedIn(added).filter((name) => name !== 'part.dust')).toEqual(['p1.dust', 'row-b.dust'])
    expect((await added.at(-1).output)[1]({ kind: 'b' })).toBe('b')
  })

  test('a page that an edit of its layout changes is loaded in the same build', async () => {
    const root = layOld({
      'entry.js': `export { default } from './page.ode'`,
      'page.ode': 'extends layout\nblock body\ntext\nendblock',
      'layout.ode': 'block body',
    })
    const change = await watchLoads(root, {})
    expect((await change({}))[0].warnings).toEqual([])
    const [first] = await change({ 'layout.ode': 'block main' })
    expect(first.warnings).toEqual([expect.stringContaining('[unused-block]')])
  })

  test('a cache on disk from a watcher that was killed does not hide a new partial', async () => {
    const root = install(
      layOld({
        'entry.js': `export { default } from './v/page.dust'`,
        'v/page.dust': '{>"row-{kind}"/}',
        'v/row-a.dust': 'a',
      }),
    )
    const directory = join(root, '.cache')
    const cache = {
      webpack: { type: 'filesystem', cacheDirectory: directory },
      rspack: { type: 'persistent', storage: { type: 'filesystem', directory } },
    }[bundler]
    const config = { ...webpackConfig(root, 'entry.js'), cache, optimization: { minimize: false } }
    write(root, {
      'watch.js': `
        import bundler from ${JSON.stringify(import.meta.resolve(bundler === 'webpack' ? 'webpack' : '@rspack/core'))}
        import templates from 'unplugin-templates/${bundler}'
        const compiler = bundler({ ...${JSON.stringify(config)}, plugins: [templates()] })
        compiler.watch({}, () => compiler.cache.shutdown(() => setTimeout(() => process.kill(process.pid, 'SIGKILL'), 2000)))`,
    })
    await expect(promisify(execFile)(process.execPath, ['watch.js'], { cwd: root })).rejects.toMatchObject({
      signal: 'SIGKILL',
    })
    expect(globSync('**', { cwd: directory, dot: true })).not.toEqual([])
    write(root, { 'v/row-b.dust': 'b' })
    await bundlers[bundler](root, 'entry.js', {}, { config })
    expect((await built(root))({ kind: 'b' })).toBe('b')
  })
})

describe('new files in a linked folder', () => {
  function layLinked() {
    const shared = lay({ 'one.dust': 'one', 'deep/other.txt': '' })
    const root = lay({
      'entry.js': `export { default } from './page.dust'`,
      'page.dust': '{>"{name}"/}',
      'widgets/own.dust': '',
    })
    symlinkSync(shared, join(root, 'widgets/linked'), 'junction')
    return { root, shared, options: { partials: join(root, 'widgets/**/*.dust') } }
  }

  async function areSeen(shared, load) {
    const render = (name) => () =>
      load()
        .then((page) => page({ name: `linked/${name}` }))
        .catch(String)
    await expect.poll(render('one'), patience).toBe('one')
    for (const name of ['two', 'deep/three', 'new/four']) {
      await sleep(300)
      write(shared, { [`${name}.dust`]: name })
      await expect.poll(render(name), patience).toBe(name)
    }
  }

  test.each(Object.keys(bundlers))('are seen by %s', async (bundler) => {
    const { root, shared, options } = layLinked()
    await watch(bundler, root, options)
    await areSeen(shared, () => built(root))
  })

  test("are seen by Vite's dev server", async () => {
    const { root, shared, options } = layLinked()
    const { server } = await serve(root, options)
    await areSeen(shared, async () => (await server.ssrLoadModule('/page.dust')).default)
  })
})

test.each(Object.keys(bundlers))('%s compiles an unchanged .hbs file again for a new partial', async (bundler) => {
  const root = lay({
    'entry.js': `export { default } from './page.hbs'`,
    'page.hbs': '{{> (lookup . "name")}}',
    'widgets/one.hbs': 'one',
  })
  await watch(bundler, root, { partials: join(root, 'widgets/*.hbs') })
  const render = (name) => () =>
    built(root)
      .then((page) => page({ name }))
      .catch(String)
  await expect.poll(render('one'), patience).toBe('one')
  await sleep(300)
  write(root, { 'widgets/two.hbs': 'two' })
  await expect.poll(render('two'), patience).toBe('two')
})
