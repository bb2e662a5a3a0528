import { gzipSync } from 'node:zlib'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { bundle, bundlers } from '../support/bundlers.js'
import { lay } from '../support/files.js'

const minified = (code) => transformSync(code, { minify: true, legalComments: 'none' }).code
const count = (code, text) => code.split(text).length - 1

describe.each(['esbuild', 'rollup', 'vite'])('%s', (bundler) => {
  async function build(files, options = {}) {
    const root = lay(files)
    // Rollup has no root of its own.
    const given = JSON.parse(JSON.stringify(options).replaceAll('./', `${root}/`))
    return minified((await bundlers[bundler](root, 'entry.js', given)).code)
  }
  const helpers = `export const used = () => 'USED-HELPER'\nexport const idle = () => 'IDLE-HELPER'`

  test('hello ships in at most 450 bytes', async () => {
    const { code, page } = await bundle({ 'p.dust': '<p>Hello {name}!</p>' }, { bundler })
    expect(page({ name: '<' })).toBe('<p>Hello &lt;!</p>')
    expect(gzipSync(transformSync(code, { minify: true, format: 'esm' }).code).length).toBeLessThanOrEqual(450)
  })

  test('a template that is never called leaves nothing, nor do its partials and helpers', async () => {
    const files = {
      'entry.js': `import a from './a.dust'; import b from './b.ode?stream'; import c from './c.handybars'
        const unused = () => a() + b() + c(); export const kept = 1`,
      'a.dust': '{>l/}{<b}{@used/}{>"row-{k}"/}{@t key="k"/}{/b}',
      'l.dust': '{+b/}',
      'row-x.dust': 'ROW',
      'b.ode': '${x}',
      'c.handybars': '{{date d "yyyy"}}',
      'h.js': helpers,
      'en.json': '{ "k": "K" }',
    }
    expect(await build(files, { helpers: './h.js', locales: './en.json' })).toBe(
      await build({ 'entry.js': 'export const kept = 1' }),
    )
  })

  test('importing the runtime and using nothing leaves nothing', async () => {
    const entry = `import * as runtime from 'unplugin-templates/runtime'; export const kept = 1`
    expect(await build({ 'entry.js': entry })).toBe(await build({ 'entry.js': 'export const kept = 1' }))
  })

  test('only the helpers, filters and partials in use are shipped', async () => {
    const files = {
      'entry.js': `export { default } from './p.dust'`,
      'p.dust': '{@used/}{a|uc}{>x/}',
      'parts/x.dust': 'USED-PART',
      'parts/y.dust': 'IDLE-PART',
      'h.js': helpers,
    }
    const code = await build(files, { helpers: './h.js', partials: './parts/*' })
    for (const text of ['USED-HELPER', 'USED-PART', 'encodeURIComponent']) expect(code).toContain(text)
    expect(code).not.toMatch(/IDLE|JSON|Math|Intl|toint|encodeURI\(/)
  })

  test('two pages share one copy of a partial and of the runtime', async () => {
    const entry = `export { default as a } from './a.dust'; export { default as b } from './b.dust'`
    const code = await build({ 'entry.js': entry, 'a.dust': '{>x/}{a}', 'b.dust': '{>x/}{b}', 'x.dust': 'SHARED{x}' })
    expect([count(code, 'SHARED'), count(code, '&quot;')]).toEqual([1, 1])
  })

  test('options that a template does not use cost no bytes', async () => {
    const files = {
      'entry.js': `export { default } from './p.dust'`,
      'p.dust': '{#xs}{a}{/xs}',
      'q.dust': 'Q',
      'h.js': helpers,
      'en.json': '{}',
    }
    const plain = await build(files)
    expect(plain).not.toMatch(/Error|throw|\beval\b|\bwith\b|Function/)
    expect(
      await build(files, {
        helpers: './h.js',
        partials: './*.dust',
        locales: './en.json',
        strict: false,
        assets: true,
        missing: 'warn',
      }),
    ).toBe(plain)
    expect(await build(files, { strict: true })).toContain('is missing')
  })
})
