import { describe, expect, test } from 'vitest'
import { bundle, bundlers, evaluate, plugin } from '../support/bundlers.js'
import { lay } from '../support/files.js'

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
})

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
