import { describe, expect, test } from 'vitest'
import { bundle } from '../support/bundlers.js'

const render = async (files, data, options) => (await bundle(files, { options })).page(data)

describe('a fixed name', () => {
  const places = {
    'app/views/p.dust': '{>x/}',
    'parts/x.dust': 'partials',
    'root/x.dust': 'root',
    'app/views/x.dust': 'own',
    'app/x.dust': 'above',
  }
  const without = (...paths) => Object.fromEntries(Object.entries(places).filter(([path]) => !paths.includes(path)))

  test('is tried in partials, root, its own folder, then those above', async () => {
    expect(await render(places, {}, { partials: 'parts/*', root: 'root' })).toBe('partials')
    expect(await render(places, {}, { root: ['root'] })).toBe('root')
    expect(await render(places)).toBe('own')
    expect(await render(without('app/views/x.dust'))).toBe('above')
  })

  test('is tried beside the file first in blue, EJS and ode', async () => {
    for (const [extension, source] of Object.entries({
      tpl: `<%@ 'x' %>`,
      ejs: `<%- include('x') %>`,
      ode: 'include x',
    })) {
      const files = { [`v/p.${extension}`]: source, [`v/x.${extension}`]: 'own', [`root/x.${extension}`]: 'root' }
      expect(await render(files, {}, { root: 'root' })).toBe('own')
    }
  })

  test('is not looked for above the nearest package.json', async () => {
    await expect(render({ 'lib/p.dust': '{>x/}', 'lib/package.json': '{}', 'x.dust': '' })).rejects.toThrow(
      'Cannot find the partial "x"',
    )
  })

  test('may start at root with a slash, hold a dot, and leave out an upper-case extension', async () => {
    const files = { 'v/a/p.ejs': `<%- include('/b/x.en') %>`, 'v/b/x.en.EJS': 'x' }
    expect(await render(files, {}, { root: 'v' })).toBe('x')
  })

  test.each([
    ['{>"parts/haeder"/}', 'parts/header'],
    ['{>"prats/header"/}', 'parts/header'],
    ['{>footer/}', 'footer.ode'],
  ])('%s gets the nearest name', async (source, meant) => {
    await expect(render({ 'p.dust': source, 'parts/header.dust': '', 'footer.ode': '' })).rejects.toThrow(
      `Did you mean "${meant}"?`,
    )
  })

  test('of a template that the options leave out says so', async () => {
    const files = { 'p.ejs': `<%- include('x.ode') %>`, 'x.ode': '' }
    await expect(render(files, {}, { exclude: '*.ode' })).rejects.toThrow(/p\.ejs:1:5: .*`exclude`/)
  })
})

describe('a computed name', () => {
  test('brings in only the files that its fixed part matches', async () => {
    const files = {
      'p.dust': '{>"rows/{kind}"/}',
      'rows/a.dust': 'ROW-A',
      'rows/more/b.dust': 'ROW-B',
      'other.dust': 'OTHER',
      'rows/c.txt': 'TEXT',
    }
    const { page, code } = await bundle(files)
    expect([page({ kind: 'a' }), page({ kind: 'more/b' })]).toEqual(['ROW-A', 'ROW-B'])
    expect(code).not.toMatch(/OTHER|TEXT/)
    expect(() => page({ kind: '../other' })).toThrow('Unknown partial "rows/../other"')
  })

  test('that matches nothing stops the build', async () => {
    await expect(render({ 'p.dust': '{>"row-{kind}"/}' })).rejects.toThrow('Cannot find the partial "row-*"')
  })

  test('never reaches above the root that the template is in', async () => {
    const { page } = await bundle(
      { 'v/p.dust': '{>"{name}.dust"/}', 'v/a.dust': 'A', 'secret.dust': 'S' },
      { options: { root: 'v' } },
    )
    expect(page({ name: 'a' })).toBe('A')
    expect(() => page({ name: 'secret' })).toThrow('Unknown partial')
  })

  test('that is all data comes from partials, of any dialect, or is an imported template', async () => {
    const files = { 'p.dust': '{#o}{>"{use}"/}{/o}', 'parts/a/b.dust': '{n}{m}', 'parts/c.ode': '${n + m}' }
    const { page } = await bundle(files, { options: { partials: 'parts/**/*' } })
    const { page: imported } = await bundle({ 'q.tpl': '<b><%= data.n * data.m %></b>' })
    expect(['a/b', 'c', '', undefined, imported].map((use) => page({ use, n: 2, o: { m: 3 } }))).toEqual([
      '23',
      '5',
      '',
      '',
      '<b>6</b>',
    ])
  })
})

describe('across dialects', () => {
  test('a partial gets the data in view', async () => {
    const files = {
      'p.dust': '{#xs}{>"a.ode" label="#{$idx}"/}{/xs}',
      'a.ode': '${label}:${n}${top}\ninclude b.tpl',
      'b.tpl': `<% for (const local of [1]) include('c.handybars') %>`,
      'c.handybars': '{{local}}{{n}};',
    }
    expect(await render(files, { top: 't', xs: [{ n: 'a' }, { n: '<' }] })).toBe('#0:at\n1a;#1:&lt;t\n1&lt;;')
  })

  test('blocks fill the slots of a layout', async () => {
    expect(await render({ 'p.dust': '{>"l.ode"/}{<main}{n}{/main}', 'l.ode': '<p>\nblock main\n</p>' }, { n: 1 })).toBe(
      '<p>\n1\n</p>',
    )
    expect(
      await render({ 'p.ode': 'extends l.dust\nblock main\n${n}\nendblock', 'l.dust': '<p>{+main/}</p>' }, { n: 1 }),
    ).toBe('<p>1</p>')
  })
})

test('templates may include each other under a condition', async () => {
  const files = { 'a.dust': 'a{#.next}{>b/}{/next}', 'b.dust': 'b{#.next}{>"{a}"/}{/next}' }
  expect(await render(files, { a: 'a', next: { next: { next: {} } } }, { partials: './*.dust' })).toBe('abab')
})

test.each([
  [{ 'a.dust': 'x{>a/}' }, 'a.dust -> a.dust'],
  [
    { 'a.dust': '{>b/}', 'b.dust': '{>"c.ode" n=1/}', 'c.ode': 'include a.dust' },
    'a.dust -> b.dust -> c.ode -> a.dust',
  ],
  [{ 'a.tpl': '[[extends:b]]', 'b.tpl': '[[extends:a]]' }, 'a.tpl -> b.tpl -> a.tpl'],
  [{ 'a.ejs': `<%- include('b') %>`, 'b.ejs': `<%- include('a', { n: 1 }) %>` }, 'a.ejs -> b.ejs -> a.ejs'],
])('includes that can never end are an error that shows the cycle', async (files, cycle) => {
  await expect(render(files)).rejects.toThrow(cycle)
})

test('a block that no layout has is a warning', async () => {
  const files = {
    'p.ode': 'extends mid\nblock mian\nx\nendblock\nblock title\nT\nendblock',
    'mid.ode': 'extends base',
    'base.ode': 'include head\nblock main',
    'head.ode': 'block title',
  }
  const { warnings, page } = await bundle(files)
  expect(warnings).toEqual([expect.stringMatching(/p\.ode:2:1: .*"mian".*Did you mean "main"/)])
  expect(page()).toBe('T\n')
})

test('a partial with a layout of its own keeps its blocks, whatever the page calls its own', async () => {
  const files = {
    'p.ode': 'extends base\nblock main\npage\nendblock',
    'base.ode': 'include card\nblock main',
    'card.ode': 'extends box\nblock main\ncard\nendblock',
    'box.ode': '[\nblock main\n]',
  }
  expect(await render(files)).toBe('[\ncard\n]\npage')
})
