import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { builtUrl, importEntry } from '../support/built.js'
import { evaluate } from '../support/bundlers.js'
import { lay } from '../support/files.js'

const runtime = builtUrl('runtime/index.js')

/** Renders with each imported asset standing as `[specifier]`. */
async function render(source, { dialect = 'dust', data = { a: 1, x: 'X' }, ...options } = {}) {
  const code = compile(source, { dialect, assets: true, ...options })
    .code.replace('unplugin-templates/runtime', runtime)
    .replace(/^import (\w+) from (".*");$/gm, 'const $1 = "[" + $2 + "]";')
  return (await evaluate(code)).default(data)
}

test.each([
  ['<img src="./a.png"><IMG SRC = \'../b.png\'>', '<img src="[./a.png]"><IMG SRC = \'[../b.png]\'>'],
  ['<video src="v/a.mp4#t=1" poster=" a.png ">', '<video src="[./v/a.mp4]#t=1" poster=" [./a.png] ">'],
  ['<img src="a.png?w=1&amp;h=2#b">', '<img src="[./a.png?w=1&amp;h=2]#b">'],
  [
    '<img src="a%20%C3%A9&#39;&#x26;.png"><img src="5%.png">',
    '<img src="[./a é&#39;&amp;.png]"><img src="[./5%.png]">',
  ],
  ['<img src=a.svg#b alt=c>', '<img src="[./a.svg]#b" alt=c>'],
  ['<img src="@/a.png"><img src="@2x/a.png">', '<img src="[@/a.png]"><img src="[./@2x/a.png]">'],
  [
    '<img srcset="a.png, b,c.png 2x,/d.png 3x,e%20f.png">',
    '<img srcset="[./a.png], [./b,c.png] 2x,/d.png 3x,[./e%20f.png]">',
  ],
  ['<img srcset="data:image/png;base64,a.png 1x, b.png">', '<img srcset="data:image/png;base64,a.png 1x, [./b.png]">'],
  [
    '<img srcset="a.png 1x, {x}.png 2x, b.png 3x, c.png{x}">',
    '<img srcset="[./a.png] 1x, X.png 2x, [./b.png] 3x, c.pngX">',
  ],
  [
    '<img\n  srcset="a.png 1x,\n  b.png 2x" src="c{! !}d{! !}.png">',
    '<imgsrcset="a.png 1x,b.png 2x" src="[./cd.png]">',
  ],
  ['<img {?a}src="a.png"{:else}src="b.png"{/a}>', '<img src="[./a.png]">'],
  [
    '<svg><use href="s.svg#a"/><use xlink:href="s.svg#{x}"/><image href=a.png /></svg>',
    '<svg><use href="[./s.svg]#a"/><use xlink:href="[./s.svg]#X"/><image href="[./a.png]" /></svg>',
  ],
  [
    '<link rel="shortcut icon" href="a.ico"><link href="b.png" rel=apple-touch-icon><link rel="preload" imagesrcset="c.png 2x">',
    '<link rel="shortcut icon" href="[./a.ico]"><link href="[./b.png]" rel=apple-touch-icon><link rel="preload" imagesrcset="[./c.png] 2x">',
  ],
  ['<object data="a.pdf"></object>', '<object data="[./a.pdf]"></object>'],
  ['{+a/}{<a}<noscript><img src="a.png"></noscript>{/a}', '<noscript><img src="[./a.png]"></noscript>'],
])('imports from %s', async (source, expected) => expect(await render(source)).toBe(expected))

test.each([
  '<img src="/a.png"><img src="//a.test/a.png"><img src="https://a.test/a.png"><img src="data:image/png,a.png">',
  '<img src=""><img src="#a.png"><img src="?a.png"><img src="avatar"><img src="a.php?b.png"><img src="&eacute;.png">',
  '<img src="{x}.png"><img src="a/{x}.png"><img src="a.png{x}"><img src=a.png{x}><img src="a.png?{x}">',
  '<script src="a.js"></script><script src="a.txt"></script><iframe src="a.pdf"></iframe><embed src="a.html">',
  '<!-- <img src="a.png"> --><textarea><img src="a.png"></textarea><script>a.src="a.png"</script> src="a.png"',
  '<link rel="alternate" href="feed.xml"><link rel="stylesheet" href="a.scss"><link rel="icon" href="/a.png">',
  '<use href="#a.b"/><use href="#a/b.c"/><img src="/@a/b.png"><meta name="a" content="a.png"><p data="a.png">',
  `<a href="a.png" data-src="a.png" title='src="a.png"'><img src="{{ later }}.png">`,
])('leaves %s', async (source) => expect(await render(source)).toBe(source.replaceAll('{x}', 'X')))

test.each([
  'dust',
  'jet',
  'blue',
  'brackets',
  'ode',
  'handybars',
  'handlebars',
  'mustache',
  'fuchsia',
  'ejs',
  'lodash',
])('%s', async (dialect) => {
  const source = '<img\n  srcset="a.png 1x,\n  b.png 2x">'
  for (const options of [{}, { mode: 'async' }, { strict: true, development: true }, { escape: false }]) {
    expect(await render(source, { dialect, whitespace: 'collapse', ...options })).toBe(
      '<img srcset="[./a.png] 1x,\n  [./b.png] 2x">',
    )
  }
  expect(await render(source, { dialect, whitespace: 'preserve', assets: false })).toBe(source)
})

test('ongine', async () => {
  const source = '{"tag": "img", "attributes": {"src": "a.png"}, "options": {"doctype": false}}'
  expect(await render(source, { dialect: 'ongine' })).toBe('<img src="[./a.png]">')
})

test('a text stays the whole body of an if that has no braces', async () => {
  const source = '<% if (a) %><img src="a.png"><% else %><img src="b.png"><% ; %>.'
  expect(await render(source, { dialect: 'ejs' })).toBe('<img src="[./a.png]">.')
  expect(await render(source, { dialect: 'ejs', data: {} })).toBe('<img src="[./b.png]">.')
})

test('adds no warning and repeats none', () => {
  const { warnings } = compile('<img src=a.png id=<%= x %>><%= f("<b>") %>', { dialect: 'blue', assets: true })
  expect(warnings.map(({ code }) => code)).toEqual(['data-in-unquoted-attribute', 'escaped-markup'])
})

const builders = {
  async esbuild(root, plugins, inline, alias) {
    const { build } = await import('esbuild')
    const loader = { '.png': inline ? 'dataurl' : 'file' }
    const settings = { bundle: true, format: 'esm', write: false, logLevel: 'silent', outdir: 'out', publicPath: '/' }
    const { outputFiles } = await build({
      ...settings,
      absWorkingDir: root,
      entryPoints: ['entry.js'],
      loader,
      alias,
      plugins,
    })
    return new Map(outputFiles.map(({ path, text }) => [path.slice(join(root, 'out').length), text]))
  },
  async vite(root, plugins, inline, alias) {
    const { build } = await import('vite')
    const rollupOptions = {
      input: join(root, 'entry.js'),
      preserveEntrySignatures: 'strict',
      output: { entryFileNames: 'entry.js' },
    }
    const settings = { write: false, assetsInlineLimit: inline ? 4096 : 0, rollupOptions }
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins,
      resolve: { alias },
      build: settings,
    })
    return new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? Buffer.from(source).toString()]))
  },
}

describe.each(Object.keys(builders))('%s', (bundler) => {
  const files = {
    'entry.js': `export { default } from './views/page.dust'`,
    'views/page.dust': '<img src="a.png?v=1#b" srcset="../b%20c.png 2x">{>"parts/logo"/}',
    'views/parts/logo.dust': '<img src=a.png>',
    'views/a.png': 'first',
    'b c.png': 'second',
    'views/parts/a.png': 'third',
  }
  async function build(given, inline) {
    const plugin = (await importEntry(bundler)).default
    const root = lay(given)
    const alias = { '@parts': join(root, 'views/parts'), pics: join(root, 'views/parts') }
    const output = await builders[bundler](root, [plugin({ assets: true })], inline, alias)
    const html = (await evaluate(output.get('/entry.js'))).default()
    return { output, urls: [...html.matchAll(/="([^" ]*)/g)].map(([, url]) => new URL(url, 'https://a.test')) }
  }

  test('emits the files, each found from its own template', async () => {
    const { output, urls } = await build(files, false)
    expect(urls.map(({ pathname }) => output.get(decodeURI(pathname)))).toEqual(['first', 'second', 'third'])
    expect(urls[0].search + urls[0].hash).toBe('?v=1#b')
  })

  test('inlines them whole', async () => {
    const { urls } = await build(files, true)
    const read = ({ href }) => {
      const [, base64, body] = /^data:image\/png(;base64)?,([^#]*)/.exec(href)
      return base64 ? atob(body) : body
    }
    expect(urls.map(read)).toEqual(['first', 'second', 'third'])
  })

  test('follows aliases, unless the file is beside the template', async () => {
    const { output, urls } = await build({
      ...files,
      'package.json': '{ "type": "module", "imports": { "#own/*": "./views/*" } }',
      'views/page.dust': '<img src="@parts/a.png"><img src="pics/a.png"><img src="#own/a.png"><img src="pics/b.png">',
      'views/pics/b.png': 'beside',
      'views/parts/b.png': 'aliased',
    })
    expect(urls.map(({ pathname }) => output.get(pathname))).toEqual(['third', 'third', 'first', 'beside'])
  })

  test.runIf(bundler === 'vite')('keeps a small sprite a file, since <use> takes no data URL', async () => {
    const sprite = { 'views/page.dust': '<use href="s.svg#a"/>', 'views/s.svg': '<svg/>' }
    const { output, urls } = await build({ ...files, ...sprite }, true)
    expect(urls.map(({ pathname, search, hash }) => [output.get(pathname), search + hash])).toEqual([['<svg/>', '#a']])
  })

  test('names a missing file and its template', async () => {
    const error = await build({ ...files, 'views/page.dust': '<img src="gone.png">' }).catch((thrown) => thrown)
    expect(error.message).toContain('gone.png')
    expect(error.message).toContain('page.dust')
  })
})
