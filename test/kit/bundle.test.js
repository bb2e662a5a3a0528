import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import * as runtime from '../../runtime/kit/index.ts'
import { kit } from '../../src/dialects/kit.ts'

const resolveDir = fileURLToPath(new URL('../../runtime/kit', import.meta.url))

// Annotations are ignored so that the package's `sideEffects` cannot hide an effect on load.
const bundle = async (contents) => {
  const options = { bundle: true, minify: true, format: 'esm', write: false, ignoreAnnotations: true }
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir } })
  return outputFiles[0].text
}

test('the table and the runtime name the same functions', () => {
  expect(new Set([...kit.values()].map((helper) => helper.runtime))).toEqual(new Set(Object.keys(runtime)))
})

test('importing the kit and using nothing leaves no code', async () => {
  expect(await bundle("import './index.ts'")).toBe('')
})

test('one helper brings no other', async () => {
  expect((await bundle("export { kitPi } from './index.ts'")).length).toBeLessThan(50)
})
