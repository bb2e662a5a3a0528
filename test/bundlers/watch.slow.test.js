import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { bundlers, evaluate } from '../support/bundlers.js'
import { lay, write } from '../support/files.js'
import { watch } from '../support/watchers.js'

// The templates lie beside the output, so the folder that is searched for partials holds both.
const files = {
  'entry.js': `export { default } from './page.dust'`,
  'page.dust': '{>layout/}{<body}page1 {>part/} {x|mark} {@t key="hi"/} {>"row-{kind}"/} {>"{widget}"/}{/body}',
  'layout.dust': 'layout1 {+body/}',
  'part.dust': 'part1',
  'row-a.dust': 'row-a',
  'widgets/one.dust': 'one',
  'helpers.ts': `export const mark = (): string => 'helper1'`,
  'locales/en.json': '{ "hi": "locale1" }',
}

test.each(Object.keys(bundlers))('%s rebuilds for each kind of edit, and then rests', async (bundler) => {
  const root = lay(files)
  const builds = await watch(bundler, root, {
    helpers: join(root, 'helpers.ts'),
    locales: join(root, 'locales/*.json'),
    partials: join(root, 'widgets/**/*.dust'),
  })
  async function output(data, call) {
    if (builds.at(-1)) return builds.at(-1)
    const { default: page } = await evaluate(readFileSync(join(root, 'dist/main.js'), 'utf8'))
    return page({ x: 1, kind: 'a', widget: 'one', ...data }, call)
  }
  async function shows(text, data, call) {
    await expect.poll(() => output(data, call).catch(String), { timeout: 15_000 }).toContain(text)
    // Watchers take a moment after a build to listen again.
    await sleep(150)
  }

  await shows('layout1 page1 part1 helper1 locale1 row-a one')
  for (const [file, word] of [
    ['page.dust', 'page'],
    ['layout.dust', 'layout'],
    ['part.dust', 'part'],
    ['helpers.ts', 'helper'],
    ['locales/en.json', 'locale'],
  ]) {
    write(root, { [file]: files[file].replace(`${word}1`, `${word}2`) })
    await shows(`${word}2`)
  }

  write(root, { 'row-b.dust': 'new row' })
  await shows('new row', { kind: 'b' })
  write(root, { 'widgets/deep/two.dust': 'new widget' })
  await shows('new widget', { widget: 'deep/two' })
  write(root, { 'locales/fr.json': '{ "hi": "salut" }' })
  await shows('salut', {}, { locale: 'fr' })
  rmSync(join(root, 'row-b.dust'))
  await shows('Error: ', { kind: 'b' })
  await shows('row-a')

  write(root, { 'part.dust': '{>"not/yet"/}' })
  await shows('[missing-partial]')
  write(root, { 'not/yet.dust': '{x|fresh}' })
  await shows('"fresh"')
  write(root, { 'helpers.ts': `${files['helpers.ts']}\nexport const fresh = () => 'mended'` })
  await shows('mended')

  await sleep(1000)
  const settled = builds.length
  write(root, { 'dist/other.txt': '' })
  await sleep(1000)
  expect(builds).toHaveLength(settled)
})
