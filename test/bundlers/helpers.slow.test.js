import { describe, expect, test } from 'vitest'
import { bundle, bundlers, evaluate, plugin } from '../support/bundlers.js'
import { serve } from '../support/dev-server.js'
import { lay } from '../support/files.js'
import { from, helperProjects } from '../support/helper-projects.js'

const options = (root) => ({ helpers: `${root}/helpers.ts` })

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  test('builds TypeScript helpers and what they import, with nothing else set up', async () => {
    const files = {
      'page.dust': '{name|shout} {name|twice} {name|same}',
      'helpers.ts': `
        import type { Text } from './lib/types'
        import { Mark } from './lib/mark'
        export { twice } from './lib/twice.js'
        export * from './lib/same.ts'
        export const shout = (text: Text): string => text.toUpperCase() + Mark.Bang`,
      'lib/types.ts': 'export type Text = string',
      'lib/mark/index.ts': `export enum Mark { Bang = '!' }`,
      'lib/twice.ts': 'export const twice = (text: string): string => text + text',
      // This one is also valid JavaScript, with another meaning.
      'lib/same.ts': 'const id = (x) => x\nexport const same = (text) => id<String>(text)',
    }
    const { page, warnings } = await bundle(files, { bundler, options })
    expect(page({ name: 'a' })).toBe('A! aa a')
    expect(warnings).toEqual([])
  })

  // Rollup's options start at the working folder, where the packages are not.
  test.each(Object.entries(helperProjects).filter(([name]) => bundler !== 'rollup' || name !== 'packages'))(
    'builds helpers from %s',
    async (_, { files, helpers, expected }) => {
      const { page } = await bundle(files, { bundler, options: (root) => ({ helpers: from(root, helpers) }) })
      expect(page({ x: 'a' })).toBe(expected)
    },
  )

  test('compiles a namespace, or refuses it', async () => {
    const source = "namespace F { export const bang = '!' }\nexport const shout = (text: string) => text + F.bang"
    const built = bundle({ 'page.dust': '{x|shout}', 'helpers.ts': source }, { bundler, options })
    if (['rollup', 'webpack', 'rspack'].includes(bundler))
      await expect(built).rejects.toThrow(/helpers\.ts:1:1: .*namespace/)
    else expect((await built).page({ x: 'a' })).toBe('a!')
  })
})

test.each(Object.entries(helperProjects))("Vite's dev server has helpers from %s", async (_, project) => {
  const { server } = await serve(lay(project.files), { helpers: project.helpers })
  expect((await server.ssrLoadModule('/page.dust')).default({ x: 'a' })).toBe(project.expected)
})

test.each(['esbuild', 'vite', 'rolldown', 'webpack', 'rspack'])('%s picks the file of a package', async (bundler) => {
  const files = {
    'page.dust': '{x|where}',
    'node_modules/kit/package.json': JSON.stringify({ exports: { browser: './browser.mjs', default: './node.mjs' } }),
    'node_modules/kit/browser.mjs': "export const where = () => 'browser'",
    'node_modules/kit/node.mjs': "export const where = () => 'node'",
  }
  expect((await bundle(files, { bundler, options: { helpers: 'kit' } })).page({ x: 1 })).toBe('browser')
})

test.each(['esbuild', 'vite', 'rolldown', 'webpack', 'rspack'])(
  '%s takes the default export of compiled CommonJS in a project of ES modules',
  async (bundler) => {
    const files = { 'page.dust': '{x|a}', 'h/a.cjs': "exports.__esModule = true\nexports.default = () => 'a'" }
    expect((await bundle(files, { bundler, options: { helpers: 'h/*' } })).page({ x: 1 })).toBe('a')
  },
)

test('Rollup leaves helpers that another plugin compiles, wherever that plugin is listed', async () => {
  const root = lay({ 'page.dust': '{x|who}', 'helpers.ts': `export const who = (): string => 'ours'` })
  const other = {
    name: 'other',
    transform: (code, id) => (id.endsWith('.ts') ? `export const who = () => ${code.includes(': string')}` : null),
  }
  const plugins = [await plugin('rollup', options(root)), other]
  const { code } = await bundlers.rollup(root, 'page.dust', undefined, { plugins })
  expect((await evaluate(code)).default({ x: 1 })).toBe('true')
})

test('Rollup strips no TypeScript that helpers do not reach', async () => {
  const root = lay({ 'main.ts': 'export const x: number = 1', 'helpers.ts': 'export const a = 1' })
  await expect(bundlers.rollup(root, 'main.ts', options(root))).rejects.toThrow(/main\.ts/)
})
