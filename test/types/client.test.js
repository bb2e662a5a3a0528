import { expect, test } from 'vitest'
import { extensions } from '../../src/dialects/table.ts'
import { lay, write } from '../support/files.js'
import { sync } from './sync.js'
import { install, tsc } from './tsc.js'

const uses = [...extensions.keys()].map(
  (extension, n) => `
import page${n} from './page${extension}'
import later${n} from './page${extension}?async'
import flow${n} from './page${extension}?stream'
export const results${n}: [string, string, Promise<string>, ReadableStream<Uint8Array>] =
  [page${n}(), page${n}({ a: 1 }, { locale: 'fr' }), later${n}({ a: 1 }), flow${n}()]
// @ts-expect-error
export const wrong${n}: number = page${n}()
// @ts-expect-error
export const early${n}: string = later${n}()`,
)

const source = `${uses.join('')}\nimport text from './page.dust?raw'\nexport const raw: string = text\n`

test.each([
  ['bundler', 'esnext'],
  ['nodenext', 'nodenext'],
])('/client types every extension beside vite/client, with %s resolution', (moduleResolution, module) => {
  const entries = ['vite/client', 'unplugin-templates/client']
  const listed = lay({ 'main.ts': source })
  install(listed)
  expect(tsc(listed, { module, moduleResolution, types: entries })).toEqual([])

  const references = entries.map((entry) => `/// <reference types="${entry}" />\n`).reverse()
  const referenced = lay({ 'main.ts': source, 'env.d.ts': references.join('') })
  install(referenced)
  expect(tsc(referenced, { module, moduleResolution })).toEqual([])
})

test('generated declarations win over /client once allowArbitraryExtensions is on', async () => {
  const root = lay({
    'page.dust': '{title}{?note}{/note}',
    'main.ts': `import page from './page.dust'\npage({ titel: 1 })`,
  })
  install(root)
  await sync(root)
  const options = { types: ['vite/client', 'unplugin-templates/client'], skipLibCheck: true, moduleDetection: 'force' }
  expect(tsc(root, options)).toEqual([])
  write(root, {
    'more.ts': `import later from './page.dust?async'
      import type { Data } from './page.dust'
      import type { AsyncTemplate } from 'unplugin-templates/runtime'
      export const render: AsyncTemplate<Data> = later
      export const data = { title: 1, ntoe: 1 } satisfies Data`,
  })
  expect(tsc(root, { ...options, allowArbitraryExtensions: true })).toEqual([
    expect.stringMatching(/^main\.ts\(2,.*titel/),
    expect.stringMatching(/^more\.ts\(5,.*ntoe/),
  ])
})
