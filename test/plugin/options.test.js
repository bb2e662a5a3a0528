import { expect, test } from 'vitest'
import templates from '../../src/entries/esbuild.ts'
import { bundle } from '../support/bundlers.js'

const render = async (files, data, options) => (await bundle(files, { options })).page(data)

test.each([
  [{ partial: 'x' }, 'Unknown option `partial`. Did you mean `partials`?'],
  [{ missing: 'ignore' }, 'The option `missing` must be one of "error", "warn", not "ignore".'],
  [{ dialects: { '*.html': 'pug' } }, '`dialects.*.html`'],
  [{ dust: { chunk: true } }, 'Unknown option `dust.chunk`'],
  [{ warnings: { 'unknown-helpr': 'off' } }, 'Did you mean `unknown-helper`?'],
  [{ strict: 'yes' }, '`strict`'],
  [{ globals: 'window' }, '`globals`'],
  [{ root: [1] }, '`root`'],
  [{ defaultLocale: 'not a locale' }, '`defaultLocale`'],
  ['dust', 'The options must be an object'],
])('%j is refused by name', (options, message) => {
  expect(() => templates(options)).toThrow(message)
})

test.each([
  [{ root: 'nowhere' }, '`root`'],
  [{ helpers: './nowhere.js' }, '`helpers`'],
  [{ locales: 'nowhere/*.json' }, '`locales`'],
])('%j names something that is not there', async (options, message) => {
  await expect(render({ 'p.dust': '' }, {}, options)).rejects.toThrow(message)
})

test('dialects overrides an extension, takes in others, and the last match wins', async () => {
  const files = {
    'p.html': `<%- include('mail/a.html') %><%- include('b.tpl') %>`,
    'mail/a.html': '{n}',
    'b.tpl': '{{n}}',
  }
  expect(
    await render(files, { n: 1 }, { dialects: { '**/*.html': 'ejs', 'mail/*': 'dust', '*.tpl': 'handybars' } }),
  ).toBe('11')
})

test('include and exclude leave other files to the bundler', async () => {
  const files = { 'v/p.dust': '{n}' }
  for (const options of [{ include: 'v/**' }, { include: /v\// }, { include: 'v' }, { exclude: ['w/**'] }]) {
    expect(await render(files, { n: 1 }, options)).toBe('1')
  }
  for (const options of [{ include: 'w/**' }, { exclude: '**/p.dust' }, { exclude: /\.dust$/ }]) {
    await expect(render(files, {}, options)).rejects.toThrow('No loader is configured')
  }
})

test('escape may name the only files to escape', async () => {
  const files = { 'web/p.dust': '{v}{>"../sql/q"/}', 'sql/q.dust': '{v}' }
  expect(await render(files, { v: '<' }, { escape: 'web/**' })).toBe('&lt;<')
})

test('globals come from the host', async () => {
  expect(await render({ 'p.ode': '${typeof process}' }, { process: 1 }, { globals: ['process'] })).toBe('object')
})

test('whitespace: preserve keeps what Dust drops', async () => {
  expect(await render({ 'p.dust': 'a\n  b\n' }, {}, { whitespace: 'preserve' })).toBe('a\n  b\n')
})

test('a warning can be silenced or made an error', async () => {
  const files = { 'p.dust': '{@nope/}' }
  expect(
    (await bundle(files, { options: { missing: 'warn', warnings: { 'unknown-helper': 'off' } } })).warnings,
  ).toEqual([])
  await expect(
    bundle(files, { options: { missing: 'warn', warnings: { 'unknown-helper': 'error' } } }),
  ).rejects.toThrow('p.dust:1:1')
})

test('helpers are found in every form of named export, and a later module wins', async () => {
  const files = {
    'p.dust': '{@a/}{@b/}{@c/}{@d/}{@e/}{@f/}{@my-g/}',
    'h.ts': `export type T = 1
      export interface I {}
      export const a = (): string => 'old', { b } = { b: () => 'b' }
      export function c<X>(): X | string { return 'c' }
      const g = () => 'g'
      export { g as 'my-g' }
      export { default as d } from './d.js'
      export * from './more'`,
    'd.js': `export default () => 'd'`,
    'more.ts': `export const e = () => 'e'; export * from './h'`,
    'last.js': `export const a = () => 'a', f = () => 'f'`,
  }
  expect(await render(files, {}, { helpers: ['./h.ts', 'last.js'] })).toBe('abcdefg')
})

test.each([
  ['export const a = (', /h\.js:1:19/],
  ['export default { a() {} }', /h\.js:1:1: .*named exports/],
  [`export * from 'gone'`, /h\.js:1:1: Cannot find 'gone'/],
])('a module of helpers that reads %j is an error with its place', async (source, message) => {
  await expect(render({ 'p.dust': '', 'h.js': source }, {}, { helpers: 'h.js' })).rejects.toThrow(message)
})

test('a glob in escape whose folder does not exist is a warning, since it leaves files unescaped', async () => {
  const files = { 'web/p.dust': '{v}' }
  expect((await bundle(files, { options: { escape: 'wbe/**' } })).warnings).toEqual([
    expect.stringContaining('"wbe/**"'),
  ])
  expect((await bundle(files, { options: { escape: '**/*.html.dust' } })).warnings).toEqual([])
})
