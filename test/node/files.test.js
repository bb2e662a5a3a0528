import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import * as entry from '../../src/entries/node.ts'
import * as browser from '../../src/entries/engine.ts'
import { lay, write } from '../support/files.js'
import { install, node } from '../support/processes.js'

const { createEngine } = entry

test('has all of /engine, and one default engine', () => {
  expect(Object.keys(entry)).toEqual(expect.arrayContaining(Object.keys(browser)))
  const root = lay({ 'page.dust': '[{>shared/}]' })
  entry.register('shared', '<%= x %>', { dialect: 'ejs' })
  expect(entry.renderFile(join(root, 'page.dust'), { x: 1 })).toBe('[1]')
  expect(entry.render('{>shared/}', { x: 2 }, { dialect: 'dust' })).toBe('2')
})

test('renders a file and its partials in all three forms', async () => {
  const root = lay({ 'page.dust': '{>a/}{>"b.ejs"/}', 'a.dust': '{x}', 'b.ejs': '<%= x %>' })
  const [engine, page, data] = [createEngine(), join(root, 'page.dust'), { x: Promise.resolve('<') }]
  expect(() => engine.renderFile(page, {}, {}, () => {})).toThrow('takes no callback')
  expect(engine.renderFile(pathToFileURL(page), { x: 1 })).toBe('11')
  expect(await engine.renderFileAsync(page, data)).toBe('&lt;&lt;')
  expect(await new Response(engine.renderFileStream(page, data)).text()).toBe('&lt;&lt;')
})

test('finds files and partials in root, for strings too', () => {
  const root = lay({ 'views/page.dust': '{>"parts/a"/}', 'views/parts/a.dust': 'A' })
  const engine = createEngine({ root: join(root, 'views') })
  expect(engine.renderFile('page.dust')).toBe('A')
  expect(engine.render('{>"parts/a"/}', {}, { dialect: 'dust' })).toBe('A')
})

test('takes a name without its extension', () => {
  const views = { 'page.dust': 'dust', 'page.json': '{}', 'page/a.ejs': 'a', 'v1.2.ongine.json': '"o"', 'b.html': 'b' }
  const root = lay({ ...views, 'both.dust': 'dust', 'both.ejs': 'ejs' })
  const { renderFile } = createEngine({ root, ongine: { doctype: false } })
  expect(['page', 'page/a', join(root, 'page'), 'v1.2'].map((name) => renderFile(name))).toEqual([
    'dust',
    'a',
    'dust',
    'o',
  ])
  expect(() => renderFile('both')).toThrow(/could be .*both\.dust or .*both\.ejs/)
  expect(['both', 'b'].map((name) => renderFile(name, {}, { dialect: 'ejs' }))).toEqual(['ejs', 'b'])
  expect(() => renderFile('b')).toThrow('Cannot find the template')
})

test('finds a partial in a package', () => {
  const root = lay({ 'page.dust': '{>"kit/a.dust"/}', 'node_modules/kit/a.dust': 'A' })
  expect(createEngine().renderFile(join(root, 'page.dust'))).toBe('A')
})

test('takes other extensions by dialect, dialects or the call', () => {
  const root = lay({ 'page.html': "<%- include('a') %>", 'a.html': '<%= x %>', 'b.tpl': '<%- x %>', bare: '{x}' })
  const [page, data] = [join(root, 'page.html'), { x: '<' }]
  expect(createEngine({ dialect: 'ejs' }).renderFile(page, data)).toBe('&lt;')
  expect(createEngine({ dialects: { '**/*.html': 'ejs' } }).renderFile(page, data)).toBe('&lt;')
  const engine = createEngine()
  expect(engine.renderFile(join(root, 'b.tpl'), data, { dialect: 'ejs' })).toBe('<')
  expect(engine.renderFile(join(root, 'b.tpl'), data, { dialect: 'lodash' })).toBe('&lt;')
  expect(engine.renderFile(join(root, 'bare'), data, { dialect: 'dust' })).toBe('&lt;')
  expect(() => engine.renderFile(page)).toThrow('`dialect` or `dialects`')
})

test('keeps a file until clear(), and sees new ones at once', () => {
  const root = lay({ 'page.dust': '1{>a/}', 'a.dust': 'a' })
  const [kept, fresh, page] = [createEngine(), createEngine({ cacheSize: 0 }), join(root, 'page.dust')]
  expect([kept.renderFile(page), fresh.renderFile(page)]).toEqual(['1a', '1a'])
  write(root, { 'page.dust': '2{>a/}', 'a.dust': 'b', 'new.dust': '{>c/}', 'c.dust': 'c' })
  expect([kept.renderFile(page), fresh.renderFile(page)]).toEqual(['1a', '2b'])
  expect(kept.renderFile(join(root, 'new.dust'))).toBe('c')
  kept.clear()
  expect(kept.renderFile(page)).toBe('2b')
})

test('names a missing file, a fault in a partial and a bad option', async () => {
  const root = lay({ 'page.dust': '{>a/}', 'a.dust': '\n {#x}' })
  const engine = createEngine()
  await expect(engine.renderFileAsync(join(root, 'no.dust'))).rejects.toMatchObject({ code: 'ENOENT' })
  expect(() => engine.renderFile(root)).toThrow('is a folder')
  expect(() => engine.renderFile(join(root, 'page.dust'))).toThrow('a.dust:2:2')
  expect(() => engine.renderFile(join(root, 'page.dust'), {}, { root })).toThrow('Unknown option `root`')
  expect(() => createEngine({ helpers: 1 })).toThrow('`helpers` must be')
})

describe('files as people save them', () => {
  const text = 'é <%= x %>'
  test.each([
    ['a mark', 'a.ejs', `\ufeff${text}`, 'é 1'],
    ['UTF-16LE', 'a.ejs', Buffer.from(`\ufeff${text}`, 'utf16le'), 'é 1'],
    ['UTF-16BE', 'a.ejs', Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 'é 1'],
    ['an odd path', '[é] #1 (%20)?/A.EJS', text, 'é 1'],
    ['nothing', 'a.ejs', '', ''],
  ])('%s', (_, name, content, expected) => {
    const root = lay({ [name]: content })
    symlinkSync(join(root, name), join(root, 'link.ejs'))
    for (const path of [name, 'link.ejs']) expect(createEngine().renderFile(join(root, path), { x: 1 })).toBe(expected)
  })

  test('bad bytes', () => {
    const root = lay({ 'a.ejs': Buffer.from('a\nbé', 'latin1') })
    expect(() => createEngine().renderFile(join(root, 'a.ejs'))).toThrow(/a\.ejs:2:2.*Save the file as UTF-8/)
  })
})

describe('helpers and translations on disk', () => {
  test('TypeScript, with what it imports', () => {
    const root = lay({
      'helpers.ts': `
        import { basename } from 'node:path'
        import { raw } from 'unplugin-templates/runtime'
        import { twice, type Text } from './lib/twice.js'
        import mark from './mark.js'
        export * from './lib/twice'
        export const loud = (text: Text) => raw(\`<b>\${twice(text)}\${mark}</b>\`)
        export const here = (): string => basename(import.meta.url)`,
      'lib/twice.ts': 'export type Text = string\nexport const twice = (text: Text): Text => text + text',
      'mark.js': "export default '!'",
      'en.json': '{ "hi": "Hello" }',
      'fr.json': '{ "hi": "Salut" }',
      'chunks.js': "export const star = (chunk) => chunk.write('*')",
      'page.ejs': "<%= loud('a') %> <%= twice('b') %> <%= here() %> <%= t('hi') %> <%- include('star.dust') %>",
      'star.dust': '{@star/}',
    })
    const engine = createEngine({
      helpers: join(root, 'helpers.ts'),
      locales: join(root, '{en,fr}.json'),
      dust: { chunks: join(root, 'chunks.js') },
    })
    expect(engine.renderFile(join(root, 'page.ejs'), {}, { locale: 'fr' })).toBe('<b>aa!</b> bb helpers.ts Salut *')
  })

  test('JavaScript shares its state with the application', () => {
    const root = lay({
      'helpers.js': 'export const state = { n: 0 }\nexport const n = () => state.n',
      'app.js': `
        import { createEngine } from 'unplugin-templates/node'
        import { state } from './helpers.js'
        state.n = 7
        console.log(createEngine({ helpers: './helpers.js' }).render('<%= n() %>', {}, { dialect: 'ejs' }))`,
    })
    expect(node(install(root), ['app.js'])).toEqual({ status: 0, stdout: '7\n', stderr: '' })
  })

  test.each(['helpers.js', 'helpers.ts'])('a top-level await in %s gets a way out', (name) => {
    const root = lay({ [name]: 'const x = await 1\nexport const one = () => x' })
    const engine = createEngine({ dialect: 'ejs', helpers: join(root, name) })
    expect(() => engine.render('<%= one() %>')).toThrow('as an object')
  })
})
