import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { describe, expect, test } from 'vitest'
import { bundle, bundlers, plugin } from '../support/bundlers.js'
import { lay } from '../support/files.js'

const count = (text, part) => text.split(part).length - 1

/** What the bundler's command line would print. */
async function shown(bundler, building) {
  const error = await building.then(
    () => expect.unreachable('The build passed'),
    (thrown) => thrown,
  )
  const { formatMessages } = await import('esbuild')
  const text =
    bundler === 'esbuild'
      ? (await formatMessages(error.errors, { kind: 'error' })).join('')
      : `${error.message}\n${error.frame ?? ''}`
  return { error, text: stripVTControlCharacters(text) }
}

const faults = [
  ['a syntax error', { 'page.dust': 'one\n  {#list}two' }, 'page.dust:2:3', '{/list}'],
  ['an unknown helper', { 'page.dust': 'one\né {@selct key=a/}' }, 'page.dust:2:3', 'select'],
  ['a missing partial', { 'page.dust': 'one\n  {>heder/}', 'header.dust': '' }, 'page.dust:2:3', 'header'],
  [
    'a fault in a partial',
    { 'page.ejs': '<%- include("b") %>', 'b.ejs': 'one\n<%= a b %>' },
    'b.ejs:2:7',
    'JavaScript',
  ],
]

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  test.each(faults)('stops at %s with place, frame and fix, each once', async (_, files, place, fix) => {
    const { error, text } = await shown(bundler, bundle(files, { bundler }))
    expect(count(error.message, `${place}: `)).toBeGreaterThan(0)
    expect(error.message).toContain(fix)
    expect(text.match(/\. \[[a-z]+(?:-[a-z]+)*\]/g)).toHaveLength(1)
    expect(count(text, files[place.split(':')[0]].split('\n')[1])).toBe(1)
  })

  test('lists every fault of a file', async () => {
    const { text } = await shown(bundler, bundle({ 'page.dust': '{>one/}\n{>two/}' }, { bundler }))
    expect(text).toMatch(/page\.dust:1:1: [^]*page\.dust:2:1: /)
  })

  test('names a bad option when the plugin is made', async () => {
    await expect(plugin(bundler, { partial: 'x' })).rejects.toThrow(/`partial`.*partials/)
    await expect(plugin(bundler, { strict: 1 })).rejects.toThrow(/`strict`/)
  })

  test('reports once a fault that every template meets', async () => {
    const root = lay({
      'entry.js': `export { default as a } from './a.dust'\nexport { default as b } from './b.dust'`,
      'a.dust': 'a',
      'b.dust': 'b',
      'locales/en.json': '{\n  "a": }',
    })
    const failure = (options) => shown(bundler, bundlers[bundler](root, 'entry.js', options))
    expect(count((await failure({ root: join(root, 'none') })).text, 'The option `root`')).toBe(1)
    expect(count((await failure({ locales: join(root, 'locales/*.json') })).text, '"a": }')).toBe(1)
  })

  test('groups warnings of one kind', async () => {
    const files = { 'page.dust': '{>part/}{@nope/}', 'part.dust': '{@nope/}' }
    const { warnings } = await bundle(files, { bundler, options: { missing: 'warn' } })
    expect(warnings).toEqual([expect.stringMatching(/page\.dust:1:9: .*nope.*1 more place/)])
  })
})
