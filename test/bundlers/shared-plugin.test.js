import { createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { bundlers, evaluate, plugin } from '../support/bundlers.js'
import { lay } from '../support/files.js'

const project = (files) => lay({ 'entry.js': `export { default } from './web/page.dust'`, ...files })

const signedBy = (name) =>
  project({ 'web/page.dust': '{x|sign}', 'helpers.js': `export const sign = (text) => text + '${name}'` })

const options = { helpers: './helpers.js', escape: 'web/**' }

describe.each(Object.keys(bundlers))('one plugin object in two builds of %s at once', (bundler) => {
  async function buildAll(roots, given) {
    const plugins = [await plugin(bundler, given)]
    return Promise.allSettled(roots.map((root) => bundlers[bundler](root, 'entry.js', {}, { plugins })))
  }

  // Rollup has no root but the working folder.
  test.skipIf(bundler === 'rollup')('gives each its own root', async () => {
    const built = await buildAll(['A', 'B'].map(signedBy), options)
    const modules = await Promise.all(built.map(({ value }) => evaluate(value.code)))
    expect(modules.map(({ default: page }) => page({ x: '<' }))).toEqual(['&lt;A', '&lt;B'])
  })

  test('fails both for a fault that they share', async () => {
    const root = project({ 'web/page.dust': '{>gone/}' })
    for (const { reason } of await buildAll([root, root])) expect(reason.message).toContain('[missing-partial]')
  })

  test('gives each its own warnings', async () => {
    const roots = ['{@one/}', '{@two/}'].map((text) => project({ 'web/page.dust': text }))
    const built = await buildAll(roots, { missing: 'warn' })
    expect(built.map(({ value }) => value.warnings)).toEqual([
      [expect.stringContaining('"one"')],
      [expect.stringContaining('"two"')],
    ])
  })
})

test('two outputs that Rolldown makes at once both fail', async () => {
  const { rolldown } = await import('rolldown')
  const cwd = project({ 'web/page.dust': '{>gone/}' })
  const build = await rolldown({ cwd, input: 'entry.js', plugins: [await plugin('rolldown')] })
  const outputs = await Promise.allSettled(['es', 'cjs'].map((format) => build.generate({ format })))
  for (const { reason } of outputs) expect(reason.message).toContain('[missing-partial]')
})

test('a plugin that a tool has copied still builds', async () => {
  const plugins = [{ ...(await plugin('rolldown', options)) }]
  const { code } = await bundlers.rolldown(signedBy('A'), 'entry.js', {}, { plugins })
  expect((await evaluate(code)).default({ x: '<' })).toBe('&lt;A')
})

test('a dev server keeps its root and its checks while the same plugin object builds elsewhere', async () => {
  const plugins = [await plugin('vite', options)]
  const server = await createServer({
    root: signedBy('A'),
    configFile: false,
    plugins,
    server: { middlewareMode: true, ws: false },
  })
  onTestFinished(() => server.close())
  await bundlers.vite(signedBy('B'), 'entry.js', {}, { plugins })
  const { default: page } = await server.ssrLoadModule('/entry.js')
  expect(page({ x: '<' })).toBe('&lt;A')
  expect(() => page({ x: Promise.resolve() })).toThrow(/async/)
})

test.each(Object.keys(bundlers))('of two plugins that match a file in %s, the first compiles it', async (bundler) => {
  const plugins = [await plugin(bundler, { include: '**/web/**' }), await plugin(bundler, { escape: false })]
  const { code } = await bundlers[bundler](project({ 'web/page.dust': '{x}' }), 'entry.js', {}, { plugins })
  expect((await evaluate(code)).default({ x: '<' })).toBe('&lt;')
})
