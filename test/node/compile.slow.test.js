import { readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { lay, write } from '../support/files.js'
import { cli, install, node } from '../support/processes.js'

function compile(root, ...args) {
  const { status, stderr } = cli(root, ['compile', ...args])
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
}

function evaluate(root, expression) {
  const script = `const load = async (path) => (await import(path)).default; console.log(${expression})`
  const { stdout, stderr } = node(root, ['--enable-source-maps', '--input-type=module', '-e', script])
  expect(stderr).toBe('')
  return stdout.trim()
}

const list = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.m?js$/.test(name))
    .sort()

test('keeps the folders, and brings in partials from outside them', () => {
  const root = install(
    lay({
      'views/a.dust': '{>"é #1 %/b"/}{>"../shared/c"/}{>"kit/d.dust"/}',
      'views/a.tpl': '<%= x %>',
      'views/é #1 %/b.dust': 'b',
      'shared/c.dust': 'c',
      'node_modules/kit/d.dust': 'd',
    }),
  )
  symlinkSync('a.dust', join(root, 'views/link.dust'))
  compile(root, 'views', '-o', 'out')
  expect(list(join(root, 'out'))).toEqual([
    '_up/_packages/kit/d.dust.js',
    '_up/shared/c.dust.js',
    'a.dust.js',
    'a.tpl.js',
    'link.dust.js',
    'é #1 %/b.dust.js',
  ])
  expect(readFileSync(join(root, 'out/a.tpl.js'), 'utf8')).toContain('"unplugin-templates/runtime"')
  expect(readFileSync(join(root, 'out/a.dust.js'), 'utf8')).not.toContain(root)
  rmSync(join(root, 'views'), { recursive: true })
  const calls = ['a.dust', 'a.tpl', 'link.dust'].map((name) => `(await load('./out/${name}.js'))({ x: '<' })`)
  expect(evaluate(root, calls.join())).toBe('bcd &lt; bcd')
})

test.each(['{}', '{ "type": "commonjs" }'])('runs far away, under a package.json of %s, with helpers', (manifest) => {
  const root = lay({
    'package.json': manifest,
    'views/a.ejs': "<%= bold('x') %><%= plain() %>",
    'helpers.ts': `
      import { raw } from 'unplugin-templates/runtime'
      import { tag } from './lib/tag'
      import mark from 'mark'
      export const bold = (text: string) => raw(tag(text) + mark)`,
    'lib/tag.ts': 'export const tag = (text: string) => `<b>${text}</b>`',
    'plain.js': "export const plain = () => '<'",
    'node_modules/mark/index.js': "module.exports = '!'",
  })
  const away = lay({ 'package.json': manifest })
  compile(root, 'views', '-o', join(away, 'deep/out'), '--helpers', 'helpers.ts', '--helpers', 'plain.js')
  expect(evaluate(away, "(await load('./deep/out/a.ejs.mjs'))()")).toBe('<b>x</b>!&lt;')
})

test('imports JavaScript helpers where they are', () => {
  const root = lay({ 'a.ejs': '<%= next() %>', 'helpers.js': 'let n = 0\nexport const next = () => ++n' })
  compile(root, 'a.ejs', '-o', 'out', '--helpers', 'helpers.js')
  expect(evaluate(root, "(await import('./helpers.js')).next(), (await load('./out/a.ejs.js'))()")).toBe('1 2')
})

test('writes the modes that are asked for, and an async module for a template that awaits', () => {
  const root = install(
    lay({ 'a.dust': '{>b/}', 'b.dust': '{x}', 'c.ejs': "<%- include('d') %>", 'd.ejs': '<%= await x %>' }),
  )
  compile(root, 'a.dust', '-o', 'out', '--mode', 'stream', '--mode', 'string')
  compile(root, 'c.ejs', '-o', 'out')
  expect(list(join(root, 'out')).join(' ')).toBe(
    'a.dust.js a.dust.stream.js b.dust.async.js b.dust.js c.ejs.async.js d.ejs.async.js',
  )
  const call = (name) => `(await load('./out/${name}.js'))({ x: Promise.resolve(1) })`
  expect(evaluate(root, `await new Response(${call('a.dust.stream')}).text(), await ${call('c.ejs.async')}`)).toBe(
    '1 1',
  )
})

test('writes maps that lead to the template', () => {
  const root = lay({ 'views/é a.ejs': 'a\nb\n<%= x.y.z %>' })
  compile(root, 'views', '-o', 'out')
  const stack = evaluate(root, "await load('./out/é a.ejs.js').then((page) => page({})).catch((error) => error.stack)")
  expect(stack).toContain(`${root}/views/é a.ejs:3:`)
})

test('writes nothing unless all can be compiled and written', () => {
  const root = install(lay({ 'v/a.dust': 'new', 'v/b.dust': '{#x}', 'v/c.dust': '{@no/}', 'out/a.dust.js': 'old' }))
  const failed = cli(root, ['compile', 'v', '-o', 'out'])
  expect(failed.status).toBe(1)
  expect(failed.stderr).toMatch(/b\.dust:1:1[^]*c\.dust:1:1/)
  expect(readdirSync(join(root, 'out'))).toEqual(['a.dust.js'])

  write(root, { 'v/b.dust': '', 'v/c.dust': '', 'out/c.dust.js/in-the-way': '' })
  expect(cli(root, ['compile', 'v', '-o', 'out'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('folder'),
  })
  expect(readdirSync(join(root, 'out'))).toEqual(['a.dust.js', 'c.dust.js'])
  expect(readFileSync(join(root, 'out/a.dust.js'), 'utf8')).toBe('old')
})

test('--assets points at files from the output folder, and leaves aliases and packages to the bundler', () => {
  const imports = {
    'img/a.png': '../views/img/a.png',
    '@2x/b.png': '../views/@2x/b.png',
    '@/c.png': '@/c.png',
    '@img/d.png?w=4': '@img/d.png?w=4',
    '$lib/e.png': '$lib/e.png',
    '#img/a.png': '#img/a.png',
    'kit/f.png': 'kit/f.png',
  }
  const root = install(
    lay({
      'views/a.hbs': Object.keys(imports)
        .map((url) => `<img src="${url}">`)
        .join(''),
      'views/img/a.png': '',
      'views/@2x/b.png': '',
      'node_modules/kit/package.json': '{}',
      'node_modules/kit/f.png': '',
    }),
  )
  write(root, { 'package.json': JSON.stringify({ type: 'module', imports: { '#img/*': './views/img/*' } }) })
  compile(root, 'views', '--assets', '-o', 'out')
  const found = readFileSync(join(root, 'out/a.hbs.js'), 'utf8').matchAll(/^import \w+ from "(.*)"/gm)
  expect(Array.from(found, ([, from]) => from)).toEqual(Object.values(imports))
})
