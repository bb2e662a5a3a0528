import { readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build as run } from 'vite'
import { describe, expect, test } from 'vitest'
import { plugin } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { buildSite, urlsIn } from '../support/pages.js'

const pages = (files, data, more) => ({ pages: { files, data }, ...more })

test('each match is a page at its path, with no script and no file among the sources', async () => {
  const { names, read, folder, warnings } = await buildSite(
    {
      'index.html': '<%- include("parts/title.ode") %><%= path %>',
      'about/team.dust': '{>"../parts/title.ode"/}{path} {mode} {#later}{.}{/later}',
      'about/feed.html.ejs': '<%= t("hi") %>',
      'about/fr.ejs': '<%= t("hi") %>',
      'about/_draft.ejs': '',
      'about/photo.png': '',
      'parts/title.ode': '<h1>${title}</h1>',
      'locales/en.json': '{ "hi": "Hello" }',
      'locales/fr.json': '{ "hi": "Salut" }',
    },
    pages(
      ['index.html', 'about', '!_*'],
      async (path, { mode }) => ({
        path,
        mode,
        title: 'A & B',
        later: Promise.resolve([1, 2]),
        locale: /fr/.exec(path)?.[0],
      }),
      { dialects: { 'index.html': 'ejs' }, locales: 'locales/*.json' },
    ),
  )
  expect(Object.fromEntries(names.map((name) => [name, read(name)]))).toEqual({
    'index.html': '<h1>A &amp; B</h1>/index.html',
    'about/team.html': '<h1>A &amp; B</h1>/about/team.html production 12',
    'about/feed.html': 'Hello',
    'about/fr.html': 'Salut',
  })
  expect(readdirSync(join(folder, 'about'))).toHaveLength(5)
  expect(warnings).toEqual([])
})

test("the data's layout wins over the page's and the default, and its URLs are its own", async () => {
  const { read } = await buildSite(
    {
      'a.hbs': 'a',
      'b.hbs': '{{!< wide}}b',
      'c.hbs': 'c',
      'd.hbs': '{{!< main}}d',
      'layouts/main.hbs': '<img src="x.png">{{{body}}}',
      'layouts/wide.hbs': '[{{{body}}}]',
      'layouts/x.png': 'picture',
    },
    pages('*.hbs', (path) => ({ layout: { '/c.html': false, '/d.html': 'wide' }[path] }), {
      layouts: { default: 'main' },
    }),
  )
  expect(['b', 'c', 'd'].map((name) => read(`${name}.html`))).toEqual(['[b]', 'c', '[d]'])
  expect(urlsIn(read('a.html')).map(read)).toEqual(['picture'])
})

test('a wide glob passes over the last build and the public folder, and follows links', async () => {
  const files = { 'a.html': '<%= 1 %>', 'dist/a.html': '', 'public/b.html': '', '.kept/c.html': '<%= 2 %>' }
  const link = (folder) => (symlinkSync(join(folder, '.kept'), join(folder, 'docs'), 'junction'), {})
  const options = pages(['**/*.html', 'docs/*.html'], {}, { dialects: { '*.html': 'ejs' } })
  expect((await buildSite(files, options, link)).names).toEqual(['a.html', 'docs/c.html'])
})

test('what one page assigns to its data does not reach the next', async () => {
  const source = '<% locals.count++ %><%= count %>'
  const { read } = await buildSite({ 'a.ejs': source, 'b.ejs': source }, pages('*.ejs', { count: 0 }))
  expect([read('a.html'), read('b.html')]).toEqual(['1', '1'])
})

test('helpers are read as Vite reads them', async () => {
  const { read } = await buildSite(
    {
      'index.ejs': '<%= sign("a") %> <%= twice("b") %> <%= packaged() %> <%- badge() %>',
      'helpers.ts': `
        import { name } from '@lib/name.json'
        import view from './badge.dust'
        export const sign = (text: string) => [text, name, import.meta.env.VITE_X, import.meta.env.PROD, __V__].join()
        export const badge = () => view({ x: '<' })`,
      'old.cjs': 'exports.twice = (text) => text + text',
      'badge.dust': '<b>{x}</b>',
      'lib/name.json': '{ "name": "N" }',
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/index.js': 'module.exports = { packaged: () => require("node:path").posix.sep }',
      '.env': 'VITE_X=x',
    },
    pages('index.ejs', {}, { helpers: ['./helpers.ts', './old.cjs', 'kit'] }),
    (folder) => ({ resolve: { alias: { '@lib': join(folder, 'lib') } }, define: { __V__: '7' } }),
  )
  expect(read('index.html')).toBe(`a,N,x,${process.env.NODE_ENV === 'production'},7 bb / <b>&lt;</b>`)
})

test('a partial serves the page and its script', async () => {
  const { read } = await buildSite(
    {
      'index.ejs': '<%- include("card.html") %><script type="module" src="./main.js"></script>',
      'card.html': '<img src="a.png"><%= x %>',
      'a.png': 'picture',
      'main.js': 'import card from "./card.html"\nglobalThis.card = card',
    },
    pages('index.ejs', { x: 1 }, { dialects: { 'card.html': 'ejs' }, assets: true }),
  )
  const [script, image] = urlsIn(read('index.html'))
  expect(read(image)).toBe('picture')
  expect(read(script)).toContain(image)
})

describe('URLs', () => {
  const files = { 'a/b/page.ejs': '<%- include("/parts/part.ejs") %>', 'parts/x.png': 'part', 'a/b/x.png': 'page' }
  const build = (part, more, config) =>
    buildSite({ ...files, 'parts/part.ejs': part, ...more }, pages('a/b/*.ejs', { x: 'x' }, { root: '.' }), config)

  test.each([
    '<img src="x.png">',
    '<img src=./x.png#a>',
    '<img src="x.png?v=1">',
    '<img srcset="../parts/x.png 2x">',
    '<link rel="icon" href="x.png">',
    '<meta property="og:image" content="x.png">',
    '<svg><use href="x.png#<%= x %>"/></svg>',
    '<img src="./<%= x %>.png">',
    '<img src="x<%= ".png" %>">',
    '<p style="background: url(x.png)">',
    '<style>p { background: url( "./x.png" ) }</style>',
    '<img src="@parts/x.png">',
  ])('%s is relative to its partial', async (part) => {
    const { read } = await build(part, {}, (folder) => ({ resolve: { alias: { '@parts': join(folder, 'parts') } } }))
    expect(urlsIn(read('a/b/page.html')).map(read)).toEqual(['part'])
  })

  test.each(['<img src="<%= x %>.png">', '<img src="only.png">'])('%s is relative to the page', async (part) => {
    const { read } = await build(part, { 'a/b/only.png': 'page' })
    expect(urlsIn(read('a/b/page.html')).map(read)).toEqual(['page'])
  })

  test('a file that is compiled into its page keeps its own folder', async () => {
    const more = { 'parts/in/logo.html': '<img src="x.png">', 'parts/in/x.png': 'inner' }
    const { read } = await build('<%- include("in/logo.html") %><img src="x.png">', more)
    expect(urlsIn(read('a/b/page.html')).map(read)).toEqual(['inner', 'part'])
  })

  test('links, text and what is not a file stay as they are', async () => {
    const part = `<a href="x.png">url(x.png)</a><meta name="a" content="x.png"><!-- <img src="x.png"> --><script>a = "from './x.png'"</script><iframe src="x.png"></iframe>`
    expect((await build(part)).read('a/b/page.html')).toBe(part)
  })

  test('scripts and style sheets are bundled', async () => {
    const { read } = await build(
      `<link rel="stylesheet" href="s.css"><style>@import "./t.css";</style><script type="module" src="./é a"></script><script type="module">import './b.js'</script>`,
      {
        'parts/s.css': '.s { top: 0 }',
        'parts/t.css': '.t { top: 0 }',
        'parts/é a.ts': 'first()',
        'parts/b.js': 'second()',
      },
    )
    const html = read('a/b/page.html')
    expect(html).toContain('.t {')
    expect(urlsIn(html).map(read).join()).toMatch(/first\(\).*second\(\).*\.s \{/s)
  })

  test('a public file with the same path is not taken for it', async () => {
    const part = '<img src="x.png"><script type="module" src="./a.js"></script><img src="../public/parts/x.png">'
    const more = { 'public/parts/x.png': '', 'public/parts/a.js': '', 'parts/a.js': 'own()' }
    const { read } = await build(part, more)
    const [script, image, copied] = urlsIn(read('a/b/page.html'))
    expect([read(script), read(image), copied]).toEqual([expect.stringContaining('own()'), 'part', '/parts/x.png'])
  })

  test.each([
    ['/shop/', '/shop/assets/'],
    ['./', '../assets/'],
  ])('with base %s, another root, and a partial outside it', async (base, start) => {
    const { read } = await buildSite(
      {
        'site/blog/index.ejs': '<%- include("../../it\'s shared/part.ejs") %>',
        "it's shared/part.ejs":
          '<script type="module" src="a.js"></script><img src="x.png"><p style="background: url(x.png)">',
        "it's shared/x.png": 'part',
        "it's shared/a.js": 'shared()',
      },
      pages('blog/*.ejs'),
      (folder) => ({ base, root: join(folder, 'site') }),
    )
    const texts = urlsIn(read('blog/index.html')).map((url) => read(url.replace(start, 'assets/')))
    expect(texts).toEqual([expect.stringContaining('shared()'), 'part', 'part'])
  })
})

test('%VITE_X% is replaced where a template says it, and not where data does', async () => {
  const { read, warnings } = await buildSite(
    {
      'index.ejs': `%VITE_X% <%= "%VITE_X%" %> <%= text %> <%= env.VITE_X %><script type="module">say("<%- text %>", "%VITE_X%")</script>`,
      '.env': 'VITE_X=x',
    },
    pages('index.ejs', (_, { env }) => ({ env, text: '5%%VITE_X%MODE% %VITE_NONE%' })),
  )
  expect(read('index.html')).toContain('x x 5%%VITE_X%MODE% %VITE_NONE% x')
  expect(read(urlsIn(read('index.html'))[0])).toContain('say("5%%VITE_X%MODE% %VITE_NONE%", "x")')
  expect(warnings).toEqual([])
})

test("other plugins' transformIndexHtml gets the rendered page", async () => {
  const add = (order) => ({
    name: `add-${order}`,
    enforce: 'pre',
    transformIndexHtml: { order, handler: (html, { path }) => `${html} ${order}:${html[0]}:${path}` },
  })
  const { read } = await buildSite({ 'a/b.ejs': '<%= 1 %>' }, pages('a/*'), { plugins: [add('post'), add('pre')] })
  expect(read('a/b.html')).toBe('1 pre:1:/a/b.html post:1:/a/b.html')
})

describe('entries', () => {
  const files = { 'a.ejs': '<%= 1 %>', 'b.ejs': '<%= 2 %>', 'index.html': '<%= 3 %>', 'other.html': '<%= 4 %>' }

  test.each([
    [undefined, 'index.html'],
    ['other.html', 'other.html'],
    [['other.html', 'a.html', 'b.ejs'], 'other.html'],
    [{ a: 'other.html', b: './a.html' }, 'other.html'],
  ])('the input %j is kept, and its plain pages are left alone', async (input, plain) => {
    const { names, read } = await buildSite(files, pages('*.ejs'), { build: { rollupOptions: { input } } })
    expect(names.map((name) => [name, read(name)])).toEqual([
      ['a.html', '1'],
      ['b.html', '2'],
      [plain, files[plain]],
    ])
  })

  test.each([{ ssr: 'main.js' }, { lib: { entry: 'main.js', formats: ['es'] } }])('%j has no pages', async (build) => {
    const root = lay({ ...files, 'main.js': 'export default 1' })
    const plugins = [await plugin('vite', pages('*.ejs'))]
    const result = await run({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins,
      build: { write: false, ...build },
    })
    expect([result].flat()[0].output.map(({ fileName }) => fileName.slice(-3))).toEqual(['.js'])
  })
})

describe('bad input', () => {
  const fail = () => Promise.reject(new Error('No database'))

  test.each([
    [
      { 'a.ejs': '' },
      pages(['a.ejs', 'blog/*.ejs']),
      'The glob "blog/*.ejs" of the option `pages.files` matches no file',
    ],
    [{ 'a.ejs': '', 'a.dust': '' }, pages('a.*'), 'Both a.dust and a.ejs would be the page /a.html'],
    [{ 'a.ejs': '', 'a.html': '' }, pages('a.ejs'), 'Both a.html and a.ejs would be'],
    [{ 'a.ejs': '', 'public/a.html': '' }, pages('a.ejs'), 'Both public/a.html and a.ejs would be'],
    [{ 'index.html': '' }, pages('index.html'), "`dialects: { 'index.html': 'ejs' }`"],
    [
      { 'a.ejs': '' },
      pages('a.ejs', fail),
      '/a.html could not be rendered: The function `pages.data` threw: No database',
    ],
    [{ 'a.ejs': '' }, pages('a.ejs', () => 'text'), 'must give an object, but gave a string for /a.html'],
    [{ 'a.ejs': '<%= x %>' }, pages('a.ejs', () => ({ x: fail() })), '/a.html could not be rendered: No database'],
    [{ 'a.dust': '{>b/}', 'b.dust': '\n{#x}' }, pages('a.dust'), 'b.dust:2:1'],
    [
      { 'a.ejs': '<%- include("b") %>', 'b.ejs': '\n\n<%= x.y.z %>' },
      pages('a.ejs', { x: {} }),
      /reading 'z'.*b\.ejs:3:.*a\.ejs:1:/s,
    ],
    [{ 'a.ejs': '' }, { pages: {} }, 'The option `pages` needs `files`'],
    [{ 'a.ejs': '' }, pages('a.ejs', 'data.json'), '`pages.data` must be an object or a function'],
    [{ 'a.ejs': '' }, { pages: { file: 'a.ejs' } }, 'Did you mean `files`?'],
  ])('%j with %j', (files, options, message) => expect(buildSite(files, options)).rejects.toThrow(message))

  test('a page outside the root', async () => {
    const built = buildSite({ 'a.ejs': '', 'site/b.ejs': '' }, pages('../*.ejs'), (folder) => ({
      root: join(folder, 'site'),
    }))
    await expect(built).rejects.toThrow("is not below Vite's root")
  })

  test.each(['rollup', 'rolldown', 'esbuild', 'webpack', 'rspack', 'bun'])('pages in %s', (bundler) =>
    expect(plugin(bundler, pages('a.ejs'))).rejects.toThrow('`pages` works only with "unplugin-templates/vite"'),
  )

  test('a fault is told once, however many pages have it', async () => {
    const files = { 'a.dust': '{>"parts/p"/}', 'b.dust': '{>"parts/p"/}', 'parts/p.dust': '{#x}' }
    const { message } = await buildSite(files, pages('*.dust')).catch((error) => error)
    expect(message.match(/\[unclosed-tag\]/g)).toHaveLength(1)
  })

  test('a warning is given once, however many pages have it', async () => {
    const page = '<%- include("parts/p.ejs") %>'
    const { warnings } = await buildSite(
      { 'a.ejs': page, 'b.ejs': page, 'parts/p.ejs': '<p id=<%= x %>>' },
      pages('*.ejs', { x: 1 }),
    )
    expect(warnings).toEqual([expect.stringContaining('p.ejs:1:')])
  })
})
