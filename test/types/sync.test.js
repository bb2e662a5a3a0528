import { existsSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { lay, write } from '../support/files.js'
import { sync, syncer } from './sync.js'
import { tsc } from './tsc.js'

const text = (root, path) => readFileSync(`${root}/${path}`, 'utf8')
const names = (root, paths) => paths.map((path) => path.slice(root.length + 1))

test('writes a declaration beside each template below the folders', async () => {
  const root = lay({
    'views/a.dust': '{a}',
    'views/deep/b.v2.ejs': '<%= await b %>',
    'views/c.ongine.json': '"{{c}}"',
    'views/d.html': '{d}',
    'views/plain.txt': '',
    'views/node_modules/x/e.dust': '',
    'views/.cache/f.dust': '',
    'other/g.dust': '',
  })
  const { written } = await syncer(root, { dialects: { '*.html': 'dust' } })(['views', 'views/deep'])
  expect(names(root, written)).toEqual([
    'views/a.d.dust.ts',
    'views/c.ongine.d.json.ts',
    'views/d.d.html.ts',
    'views/deep/b.v2.d.ejs.ts',
  ])
  write(root, {
    'use.ts': `import c from './views/c.ongine.json'\nimport d, { type Data } from './views/d.html'
      const data: Data = { d: 1 }\nc({ c: 1 }, { locale: 'fr' }) + d(data)\nc({ d: 1 })`,
  })
  expect(tsc(root, { allowArbitraryExtensions: true })).toEqual([expect.stringMatching(/^use\.ts\(5,/)])
})

test('writes only what changed, through partials too', async () => {
  const root = lay({ 'page.dust': '{>part/}', 'part.dust': '{a}', 'other.dust': '{o}' })
  const run = syncer(root)
  await run()
  const before = statSync(`${root}/other.d.dust.ts`).mtimeMs
  write(root, { 'page.d.dust.ts': text(root, 'page.d.dust.ts').replaceAll('\n', '\r\n') })
  expect((await run()).written).toEqual([])
  write(root, { 'part.dust': '{b}' })
  expect(names(root, (await run()).written)).toEqual(['page.d.dust.ts', 'part.d.dust.ts'])
  expect(text(root, 'page.d.dust.ts')).toContain('b?: unknown')
  expect(statSync(`${root}/other.d.dust.ts`).mtimeMs).toBe(before)
  rmSync(`${root}/other.d.dust.ts`)
  expect(names(root, (await run()).written)).toEqual(['other.d.dust.ts'])
})

test('notices a new file that a computed name matches, and a new helper', async () => {
  const root = lay({
    'page.dust': '{>"row-{kind}"/}',
    'row-a.dust': '{a}',
    'p.ode': '${shout()}',
    'helpers.js': 'export const other = 1',
  })
  const run = syncer(root, { helpers: 'helpers.js' })
  await run()
  expect(text(root, 'p.d.ode.ts')).toContain('shout: Method')
  write(root, { 'row-b.dust': '{fresh}' })
  await run()
  expect(text(root, 'page.d.dust.ts')).toContain('fresh?: unknown')
  write(root, { 'helpers.js': 'export const shout = () => 1' })
  await run()
  expect(text(root, 'p.d.ode.ts')).not.toContain('shout')
})

test('removes its stale files and never touches others', async () => {
  const own = 'export default 1\n'
  const root = lay({
    'gone.dust': '',
    'left.dust': '',
    'mine.dust': '',
    'mine.d.dust.ts': own,
    'lone.d.dust.ts': own,
    'link.dust': '',
  })
  symlinkSync(`${root}/nowhere`, `${root}/link.d.dust.ts`)
  const { skipped } = await sync(root)
  expect(skipped).toEqual(['link', 'mine'].map((name) => ({ file: `${root}/${name}.d.dust.ts`, reason: 'foreign' })))
  write(root, { 'copy.ts': text(root, 'gone.d.dust.ts') })
  rmSync(`${root}/gone.dust`)
  const { removed } = await sync(root, { exclude: 'left.dust' })
  expect(names(root, removed)).toEqual(['gone.d.dust.ts'])
  expect((await sync(root, { include: 'mine.dust' })).removed).toEqual([])
  expect(existsSync(`${root}/left.d.dust.ts`)).toBe(true)
  expect(['gone.d.dust.ts', 'nowhere', 'copy.ts'].map((path) => existsSync(`${root}/${path}`))).toEqual([
    false,
    false,
    true,
  ])
  expect([text(root, 'mine.d.dust.ts'), text(root, 'lone.d.dust.ts')]).toEqual([own, own])
})

test('keeps the old declaration while a template or its partial has an error', async () => {
  const root = lay({ 'page.dust': '{>part/}', 'part.dust': '{a}' })
  const run = syncer(root)
  await run()
  const old = text(root, 'page.d.dust.ts')
  write(root, { 'part.dust': '{#b}', 'lost.dust': '{>absent/}', 'fine.dust': '' })
  const { written, removed, skipped, diagnostics } = await run()
  expect([names(root, written), removed]).toEqual([['fine.d.dust.ts'], []])
  expect(skipped.map(({ reason }) => reason)).toEqual(['error', 'error', 'error'])
  expect(
    names(
      root,
      diagnostics.map(({ file }) => file),
    ),
  ).toEqual(['lost.dust', 'part.dust'])
  expect(text(root, 'page.d.dust.ts')).toBe(old)
  write(root, { 'part.dust': '{b}' })
  expect(names(root, (await run()).written)).toEqual(['page.d.dust.ts', 'part.d.dust.ts'])
})

test('a partial behind an alias is left open unless the alias is resolved', async () => {
  const root = lay({ 'page.dust': '{?a}{/a}{>"@/part.dust"/}', 'ui/part.dust': '{b}' })
  const run = syncer(root)
  expect((await run()).diagnostics).toEqual([])
  expect(text(root, 'page.d.dust.ts')).toContain('[key: string]: any')
  await run([root], (name) => name.replace('@', `${root}/ui`))
  expect(text(root, 'page.d.dust.ts')).toContain('b?: unknown')
})

test('any other exception goes through, before anything is written', async () => {
  const root = lay({ 'a.dust': '{a}', 'b.dust': '{>"@/x.dust"/}' })
  const fail = () => {
    throw new RangeError('not yet')
  }
  await expect(syncer(root)([root], fail)).rejects.toThrow(RangeError)
  expect(existsSync(`${root}/a.d.dust.ts`)).toBe(false)
})

test('deep nesting and partials that multiply stay small', async () => {
  const levels = Array.from({ length: 40 }, (_, level) => level)
  const root = lay({
    'deep.dust': `${levels.map((n) => `{#s${n}}{v${n}}`).join('')}${levels.map((n) => `{/s${39 - n}}`).join('')}`,
    'deep.ode': `\${${levels.map((n) => `v${n}.rows.map((v${n + 1}) => `).join('')}v40.name${')'.repeat(40)}}`,
    ...Object.fromEntries(
      levels.map((n) => [`p${n}.dust`, n < 39 ? `{#a}{>p${n + 1}/}{/a}{#b}{>p${n + 1}/}{/b}` : '{x}']),
    ),
    'use.ts': `import deep from './deep.dust'\nimport p0 from './p0.dust'\ndeep({ s0: [{ s1: { v1: 1 } }] }) + p0({ a: [{ b: { x: 1 } }] })`,
  })
  await sync(root)
  // Each section may hold the keys of all those inside it, so the size is quadratic in the depth at worst.
  expect(text(root, 'deep.d.dust.ts').length).toBeLessThan(40_000)
  expect(text(root, 'deep.d.ode.ts').length).toBeLessThan(5000)
  expect(text(root, 'p0.d.dust.ts').length).toBeLessThan(2000)
  expect(tsc(root, { allowArbitraryExtensions: true })).toEqual([])
})
