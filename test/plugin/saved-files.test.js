import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundle, bundlers, evaluate } from '../support/bundlers.js'
import { lay } from '../support/files.js'

const json = (node) => JSON.stringify(node, null, 1)

/** Each has a page that includes `part`, over several lines. */
const samples = {
  dust: ['dust', '<p>é\n  {>part/}\n</p>', 'ü {n}\n'],
  jet: ['jet', '<p>é\n{>part}\n</p>', 'ü {n}\n'],
  blue: ['tpl', `<p>é\n<% // note\n%><%@ 'part' %></p>`, 'ü <%= data.n %>\n'],
  brackets: ['tpl', '<p>é\n[[> part ]]</p>', 'ü [[= n ]]\n'],
  ode: ['ode', 'extends part\n\nblock a\né\nendblock\n', '// note\nü ${n}\nblock a\n'],
  handybars: ['handybars', '<p>é\n{{#extend "part"}}\n{{/extend}}</p>', 'ü {{n}}\n'],
  handlebars: ['hbs', '<p>é\n  {{>part}}\n</p>', 'ü {{n}}\n'],
  mustache: ['mustache', '<p>é\n  {{>part}}\n</p>', 'ü {{n}}\n'],
  fuchsia: ['fuchsia', '<p>é ü\n{{\n() => this.n }}</p>', ''],
  ongine: [
    'ongine',
    json(['é', { api: 'inlay', name: 'part', options: { inlays: '.' } }]),
    json({ tag: 'b', in: 'ü {{n}}' }),
  ],
  ejs: ['ejs', `<% if (n) { -%>\né<%- include('part') %><% } -%>\n`, 'ü <%= n %>\n'],
  lodash: ['tpl', '<p>é ü\n<%- n %></p>', ''],
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

const encodings = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': utf16,
  'UTF-16 BE': (text) => utf16(text).swap16(),
}

describe.each(Object.entries(samples))('%s', (dialect, [extension, page, part]) => {
  const options = dialect === 'lodash' ? { dialects: { '**/*.tpl': 'lodash' } } : {}
  const render = async ({ save = String, folder = '', ending = extension, name = 'page' } = {}) => {
    const files = { [`${folder}${name}.${ending}`]: save(page), [`${folder}part.${ending}`]: save(part) }
    return (await bundle(files, { options })).page({ n: 1 })
  }

  test('renders the same however it is saved or named', async () => {
    const clean = await render()
    expect(clean).toMatch(/(?=.*é)(?=.*ü)(?=.*1)/s)
    for (const [form, save] of Object.entries(encodings)) expect([form, await render({ save })]).toEqual([form, clean])
    // Line breaks that a language prints as text keep their form, as they do in its original.
    const crlf = (text) => text.replaceAll('\n', '\r\n')
    expect(await render({ save: crlf })).toBe(dialect === 'ode' ? clean : crlf(clean))
    expect(await render({ ending: extension.toUpperCase() })).toBe(clean)
    expect(await render({ folder: 'mes vues [1] (é) {x}/', name: 'Été & co' })).toBe(clean)
  })

  test('renders the same through symbolic links', async () => {
    const root = lay({
      [`real/page.${extension}`]: page,
      [`else/part.${extension}`]: part,
      'entry.js': `export { default } from './link/page.${extension}'`,
    })
    symlinkSync(join(root, 'real'), join(root, 'link'))
    symlinkSync(join(root, `else/part.${extension}`), join(root, `real/part.${extension}`))
    expect((await evaluate((await bundlers.esbuild(root, 'entry.js', options)).code)).default({ n: 1 })).toBe(
      await render(),
    )
  })

  test('may be empty', async () => {
    const settings = { options: { ...options, ongine: { doctype: false } } }
    for (const empty of ['', '\ufeff', utf16('')])
      expect((await bundle({ [`p.${extension}`]: empty }, settings)).page()).toBe('')
  })
})

test('globs and folders in options may hold brackets and accents', async () => {
  const files = {
    'p.dust': '{>"{k}"/}{>b/}{@t key="a"/}',
    '[é] (x)/parts/a.dust': 'A',
    '[é] (x)/b.dust': 'B',
    '[é] (x)/l/EN.JSON': utf16('{\r\n"a": "ü"}'),
  }
  const options = (root) => ({ partials: `${root}/[é] (x)/parts/*`, root: '[é] (x)', locales: '[é] (x)/l/*.json' })
  expect((await bundle(files, { options })).page({ k: 'a' })).toBe('ABü')
})

test('an accent matches whether it is stored as one character or two', async () => {
  expect((await bundle({ 'p.dust': '{>"caf\u00e9"/}', 'cafe\u0301.dust': 'ok' })).page()).toBe('ok')
})

test.each([
  ['Windows-1252', Buffer.from('ok\ncaf\xe9 au lait', 'latin1'), 'q.dust:2:4'],
  ['a character cut short', Buffer.from('é€').subarray(0, 4), 'q.dust:1:2'],
  ['UTF-16 with half a pair', Buffer.concat([utf16('ab'), Buffer.from([0, 0xdc, 65, 0])]), 'q.dust:1:3'],
  ['UTF-16 without a mark', Buffer.from('<p>', 'utf16le'), 'q.dust:1:1'],
])('%s is an error with its place and the fix', async (_, bytes, place) => {
  await expect(bundle({ 'p.dust': '{>q/}', 'q.dust': bytes })).rejects.toThrow(
    new RegExp(`${place}: .*Save the file as UTF-8`),
  )
})
