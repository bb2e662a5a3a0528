import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import * as runtime from '../../runtime/index.ts'
import { renderer } from '../support/render.js'
import { render } from './cases.js'

const releases = readdirSync(import.meta.dirname).filter((name) => !name.endsWith('.js'))

describe.each(releases)('release %s', (release) => {
  const folder = join(import.meta.dirname, release)
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const load = async (name) => (await import(join(folder, `${name}.js`))).default
  const names = readdirSync(folder).flatMap((file) => /^.*(?=\.js$)/.exec(file) ?? [])

  test('all that /runtime exported is still exported', () => {
    expect(JSON.parse(read('exports.json')).filter((name) => !(name in runtime))).toEqual([])
  })

  test.each(names)('its module %s prints the same on the runtime of today', async (name) => {
    expect(await render(name, await load(name), runtime)).toBe(read(`${name}.html`))
  })

  test.each([
    ['dust', '{>"{card}"/}'],
    ['handybars', '{{card}}'],
    ['ejs', '<%- include(card) %>'],
  ])('its module is a partial of a new %s template', async (dialect, source) => {
    expect(renderer(dialect)(source, { card: await load('card'), title: 'a<b' })).toBe('<h2>a&lt;b</h2>')
  })
})
