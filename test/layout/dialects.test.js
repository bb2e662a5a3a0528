import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { dialects as inPlayground, exampleOf } from '../../playground/editor/dialects.ts'
import { loadedDialect } from '../../src/dialects/all.ts'
import { importDialect } from '../../src/dialects/lazy.ts'
import { dialectNames, extensions } from '../../src/dialects/table.ts'

const root = join(import.meta.dirname, '../..')
const names = dialectNames.toSorted()

test('each folder of a dialect has a row in the table', () => {
  const folders = readdirSync(join(root, 'src/dialects'))
  expect(folders.filter((name) => existsSync(join(root, 'src/dialects', name, 'index.ts'))).toSorted()).toEqual(names)
})

test('/client declares the extensions of the table', () => {
  const source = readFileSync(join(root, 'src/entries/client.ts'), 'utf8')
  const declared = Array.from(source.matchAll(/^declare module '\*(\.[^'?]+)'/gm), ([, extension]) => extension)
  expect(declared.toSorted()).toEqual([...extensions.keys()].toSorted())
})

test('the playground lists the dialects of the table', () => {
  expect(Object.keys(inPlayground).toSorted()).toEqual(names)
})

describe.each(names)('%s', (name) => {
  test('is the same dialect in all.ts as when it is loaded on demand', async () => {
    expect(loadedDialect(name)).toHaveProperty('parse')
    expect(await importDialect(name)).toBe(loadedDialect(name))
  })

  test('has an example in the playground', () => {
    expect(exampleOf(name).template).not.toBe('')
  })
})
