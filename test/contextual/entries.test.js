import { expect, test } from 'vitest'
import { createEngine } from '../../src/entries/node.ts'
import { compile } from '../../src/entries/compiler.ts'
import { toOptions } from '../../src/cli/option-flags.ts'
import { bundle } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { textOf } from '../support/pending.js'

const files = { 'page.dust': '{>base/}{<url}{x}{/url}', 'base.dust': '<a href="{+url/}"><script>go({x})</script>' }
const [data, wanted] = [{ x: 'a:b' }, '<a href="about:invalid"><script>go("a:b")</script>']

test.each(['', '?async', '?stream'])('the plugin, with "%s"', async (query) => {
  const { page } = await bundle(files, { options: { contextual: true }, query })
  expect(await (query === '?stream' ? textOf(page(data)) : page(data))).toBe(wanted)
})

test("Node's engine, with the option that the command line's flag sets", () => {
  const root = lay(files)
  const engine = createEngine({ root, ...toOptions(new Map([['contextual', []]])) })
  expect(engine.renderFile(`${root}/page.dust`, data)).toBe(wanted)
})

test('a warning names the option as its first fix', () => {
  const [{ fix }] = compile(files['base.dust'], { dialect: 'dust' }).warnings
  expect(fix).toMatch(/^Set `contextual: true`/)
})
