import { readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { bundle, bundlers, evaluate, plugin } from '../support/bundlers.js'
import { lay, write } from '../support/files.js'

const isBare = (id) => !/^[./]/.test(id)

/** Each bundler's way to say the same thing. */
const aliasing = (root) => {
  const alias = { '@': join(root, 'src') }
  return {
    esbuild: { tsconfig: join(root, 'tsconfig.json') },
    vite: { resolve: { alias } },
    rolldown: { resolve: { alias } },
    webpack: { resolve: { alias } },
    rspack: { resolve: { alias } },
  }
}

/** Rollup knows neither aliases nor packages by itself. */
const rollupResolver = (root) => ({
  name: 'resolver',
  resolveId: (id) =>
    id.startsWith('@/')
      ? join(root, 'src', id.slice(2))
      : id.startsWith('kit/')
        ? join(root, 'node_modules', id)
        : null,
})

const packagesExternal = {
  esbuild: { packages: 'external' },
  rollup: { external: isBare },
  rolldown: { external: [/^[^./]/] },
  vite: { build: { ssr: 'entry.js', lib: false, rolldownOptions: { external: ['unplugin-templates/runtime'] } } },
  webpack: { externals: [/^[^./]/] },
  rspack: { externals: async ({ request }) => (isBare(request) ? request : undefined) },
}

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  const build = (root, options, settings) => bundlers[bundler](root, 'entry.js', options, settings)
  const run = async (root, options, settings) => evaluate((await build(root, options, settings)).code)

  test('gives a string, a promise or a stream by the query, and ignores other queries', async () => {
    const { page, later, flow, other } = await run(
      lay({
        'entry.js': `
          export { default as page } from './page.dust'
          export { default as later } from './page.dust?async'
          export { default as flow } from './page.dust?v=2&stream'
          export { default as other } from './page.dust?draw=1'`,
        'page.dust': '<p>{>part/}</p>',
        'part.dust': '{x}',
      }),
    )
    expect([page({ x: 1 }), other({ x: 2 })]).toEqual(['<p>1</p>', '<p>2</p>'])
    expect(await later({ x: Promise.resolve(3) })).toBe('<p>3</p>')
    expect(await new Response(flow({ x: Promise.resolve(4) })).text()).toBe('<p>4</p>')
  })

  test('takes other extensions through `dialects`, any letter case and unusual paths', async () => {
    const root = lay({
      'entry.js': `
        import a from './card.html'
        import b from './card.hbs'
        import c from './LOUD.DUST'
        import d from './my views/[id] (é)/café.dust'
        import e from './tree.json'
        import g from './list.ongine.json'
        import f from './card.html?async'
        const data = { x: 1 }
        export default async () => [a, b, c, d, e, g].map((page) => page(data)).concat(await f(data))`,
      'card.html': '<a><%= x %><%- include("./inner.html") %></a>',
      'inner.html': '<script type="module" src="./none.js"></script>',
      'card.hbs': '<b>{{x}}</b>',
      'LOUD.DUST': '<c>{x}</c>',
      'my views/[id] (é)/café.dust': '<d>{>"./thé vert"/}</d>',
      'my views/[id] (é)/thé vert.dust': '{x}',
      'list.ongine.json': '{ "tag": "p", "in": "{{x}}" }',
      'tree.json': '[<%= x %>]',
    })
    const dialects = { '*.html': 'ejs', '*.hbs': 'handybars', 'tree.json': 'ejs' }
    const card = '<a>1<script type="module" src="./none.js"></script></a>'
    const { default: all } = await run(root, { dialects })
    expect(await all()).toEqual([
      card,
      '<b>1</b>',
      '<c>1</c>',
      '<d>1</d>',
      '[1]',
      expect.stringContaining('<p>1</p>'),
      card,
    ])
  })

  test('finds partials and imports behind aliases and in packages', async () => {
    const root = lay({
      'entry.js': `export { default } from './page.dust'\nexport { default as later } from 'kit/card.dust?async'`,
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'page.dust': '{>"@/ui/badge.dust"/}{>"kit/card.dust"/}',
      'src/ui/badge.dust': '<b>{x}</b>',
      'node_modules/kit/package.json': '{ "name": "kit", "exports": { "./*": "./*" } }',
      'node_modules/kit/card.dust': '<i>{>title/}</i>',
      'node_modules/kit/title.dust': '{x}',
    })
    const settings =
      bundler === 'rollup'
        ? { plugins: [await plugin(bundler), rollupResolver(root)] }
        : { config: aliasing(root)[bundler] }
    const { default: page, later } = await run(root, {}, settings)
    expect(page({ x: '<' })).toBe('<b>&lt;</b><i>&lt;</i>')
    expect(await later({ x: 1 })).toBe('<i>1</i>')
  })

  test('bundles the runtime, for templates and for the user, where packages are external', async () => {
    const root = lay({
      'entry.js': `
        import { raw } from 'unplugin-templates/runtime'
        import page from './page.dust'
        export default () => page({ a: raw('<a>'), b: '<b>' })`,
      'page.dust': '{a}{b}',
    })
    const { code } = await build(root, {}, { config: packagesExternal[bundler] })
    expect((await evaluate(code)).default()).toBe('<a>&lt;b&gt;')
  })

  test('writes no path of this machine, even where errors name files', async () => {
    const files = { 'views/page.dust': '{x}{>"row-{kind}"/}', 'views/row-a.dust': '{y}' }
    const { code, root, page } = await bundle(files, { bundler, minify: true, options: { strict: true } })
    expect(() => page({})).toThrow(/page\.dust/)
    expect(code).not.toContain(root)
    expect(code).not.toContain(join(import.meta.dirname, '../..'))
  })

  test('leaves nothing of a template that is never called, nor of its partials and helpers', async () => {
    const files = {
      'entry.js': `import a from './a.dust'\nimport b from './b.ejs?stream'\nexport default 1`,
      'a.dust': 'UNUSED{x|money}{>"row-{kind}"/}',
      'b.ejs': 'UNUSED<%= x %>',
      'row-a.dust': 'UNUSED',
      'helpers.js': `const format = new Intl.NumberFormat('UNUSED')\nexport const money = (x) => format.format(x)`,
    }
    const root = lay(files)
    const options = { helpers: join(root, 'helpers.js') }
    const settings = { minify: true, sourcemap: true }
    const { code } = await build(root, options, settings)
    write(root, { 'entry.js': 'export default 1' })
    expect(code).not.toContain('UNUSED')
    expect(code.length).toBe((await build(root, options, settings)).code.length)
  })

  test('adds the checks of development only in that mode', async () => {
    const root = lay({ 'entry.js': `export { default } from './page.dust'`, 'page.dust': '{x}' })
    const data = { x: Promise.resolve(1) }
    const { default: built } = await run(root)
    expect(() => built(data)).not.toThrow()

    const hasMode = ['vite', 'webpack', 'rspack'].includes(bundler)
    if (!hasMode) vi.stubEnv('NODE_ENV', 'development')
    onTestFinished(() => vi.unstubAllEnvs())
    const { default: checked } = await run(root, {}, { config: hasMode ? { mode: 'development' } : {} })
    expect(() => checked(data)).toThrow(/async/)
  })

  test('sees changed files when one instance builds twice', async () => {
    const root = lay({
      'entry.js': `export { default } from './page.dust'`,
      'page.dust': '{>"row-{kind}"/}',
      'row-a.dust': 'A',
      'helpers.js': 'export const one = () => 1',
    })
    const plugins = [await plugin(bundler, { helpers: join(root, 'helpers.js') })]
    expect((await run(root, {}, { plugins })).default({ kind: 'a' })).toBe('A')
    write(root, { 'row-b.dust': '{kind|two}', 'helpers.js': 'export const two = () => 2' })
    expect((await run(root, {}, { plugins })).default({ kind: 'b' })).toBe('2')
  })

  test('follows symbolic links to one copy of a template', async () => {
    const shared = lay({ 'card.dust': 'ONCE{>title/}', 'title.dust': '{x}' })
    const root = lay({
      'entry.js': `import a from './card.dust'\nimport b from './page.dust'\nexport default (data) => a(data) + b(data)`,
      'page.dust': '{>"linked/card"/}',
    })
    symlinkSync(join(shared, 'card.dust'), join(root, 'card.dust'))
    symlinkSync(shared, join(root, 'linked'), 'junction')
    const { code } = await build(root)
    expect((await evaluate(code)).default({ x: 1 })).toBe('ONCE1ONCE1')
    expect(code.match(/ONCE/g)).toHaveLength(1)
  })
})

test.each(['esbuild', 'webpack', 'rspack'])(
  '%s finds partials when it is told to keep symbolic links',
  async (bundler) => {
    const shared = lay({ 'deep/card.dust': '{>title/}', 'deep/title.dust': '{x}' })
    const root = lay({ 'entry.js': `export { default } from './card.dust'` })
    symlinkSync(join(shared, 'deep/card.dust'), join(root, 'card.dust'))
    const config = bundler === 'esbuild' ? { preserveSymlinks: true } : { resolve: { symlinks: false } }
    const { code } = await bundlers[bundler](root, 'entry.js', {}, { config })
    expect((await evaluate(code)).default({ x: 1 })).toBe('1')
  },
)

describe('an image beside the templates comes out unchanged', () => {
  const png = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    Buffer.from(Array.from({ length: 256 }, (_, n) => n)),
  ])
  const files = {
    'entry.js': `import url from './views/logo.png'\nimport page from './views/page.dust'\nexport default page({ url })`,
    'views/page.dust': '{url}',
    'views/logo.png': png,
  }

  test.each(['webpack', 'rspack'])('%s', async (bundler) => {
    const root = lay(files)
    const config = { module: { rules: [{ test: /\.png$/, type: 'asset/resource' }] } }
    const { code } = await bundlers[bundler](root, 'entry.js', {}, { config })
    expect(readFileSync(join(root, 'dist', (await evaluate(code)).default))).toEqual(png)
  })

  test('rolldown', async () => {
    const root = lay(files)
    const config = { moduleTypes: { '.png': 'asset' }, write: true, output: { dir: join(root, 'dist') } }
    await bundlers.rolldown(root, 'entry.js', {}, { config })
    const [name] = readdirSync(join(root, 'dist/assets'))
    expect(readFileSync(join(root, 'dist/assets', name))).toEqual(png)
  })
})

test.each(['webpack', 'rspack'])('%s leaves ?raw to the rule that the user has for it', async (bundler) => {
  const config = { module: { rules: [{ resourceQuery: /raw/, type: 'asset/source' }] } }
  expect((await bundle({ 'page.dust': '{x}' }, { bundler, query: '?raw', config })).page).toBe('{x}')
})

test('ids with Windows separators are matched and loaded', async () => {
  const root = lay({ 'views/page.html': '{>part/}', 'views/part.dust': '{x}' })
  const { resolveId, load } = await plugin('rollup', { dialects: { [`${root}/views/*.html`]: 'dust' } })
  const backward = (path) => path.replaceAll('/', '\\')
  const context = { meta: {}, addWatchFile() {} }
  const { id } = await resolveId.handler.call(context, '.\\views\\page.html', backward(`${root}/entry.js`))
  expect(load.filter.id.test(backward(id))).toBe(true)
  expect((await load.handler.call(context, backward(id))).code).toContain('"./part.dust"')
})
