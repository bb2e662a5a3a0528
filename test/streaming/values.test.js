import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { bundle } from '../support/bundlers.js'
import { gate, later, never, reading, textOf } from '../support/pending.js'
import { engineOf, thrown } from '../support/render.js'

const twoValues = {
  dust: '[{a}|{b}]',
  jet: '[{a}|{b}]',
  blue: '[<%= data.a %>|<% print(data.b) %>]',
  brackets: '[[[= a ]]|[[= b ]]]',
  ode: '[${a}|${b}]',
  handybars: '[{{a}}|{{b}}]',
  handlebars: '[{{a}}|{{b}}]',
  mustache: '[{{a}}|{{b}}]',
  fuchsia: '[{{ () => this.a }}|{{ () => this.b }}]',
  ejs: '[<%= a %>|<%= b %>]',
  lodash: '[<%- a %>|<%- b %>]',
}

async function* letters() {
  yield '<'
  yield later('b')
}

describe.each(Object.entries(twoValues))('%s', (dialect, source) => {
  const { render, renderAsync, renderStream } = engineOf(dialect, { development: true })

  test('promises come out in order, escaped', async () => {
    expect(await renderAsync(source, { a: later('<', 20), b: later(raw('<b>')) })).toBe('[&lt;|<b>]')
  })

  test.each([
    ['an async iterable', letters],
    ['a Node stream', () => Readable.from([Buffer.from('<'), Buffer.from('b')])],
    ['a web stream', () => new Response('<b').body],
    ['a promise of a stream', () => later(Readable.from(['<', 'b']))],
  ])('prints %s', async (_, make) => {
    expect(await textOf(renderStream(source, { a: make(), b: null }))).toBe('[&lt;b|]')
  })

  test('sends what precedes a pending value at once', async () => {
    const b = gate()
    const output = reading(renderStream(source, { a: later(1), b: b.promise }))
    expect(await output.until('|')).toBe('[1|')
    b.resolve(2)
    expect(await output.until(']')).toBe('[1|2]')
  })

  test('a rejection fails the render without waiting for earlier values', async () => {
    const data = () => ({ a: never(), b: Promise.reject(new Error('down')) })
    await expect(renderAsync(source, data())).rejects.toThrow('down')
    await expect(textOf(renderStream(source, data()))).rejects.toThrow('down')
  })

  test('in development, a plain render refuses a promise', () => {
    expect(thrown(() => render(source, { a: later(1) })).message).toMatch(/template:1:\d+: .*\?async/)
  })
})

test('a character split between two chunks stays whole', async () => {
  const { renderStream } = engineOf('dust')
  const bytes = [...Buffer.from('é😀')].map((byte) => Buffer.from([byte]))
  expect(await textOf(renderStream('{a}', { a: Readable.from(bytes) }))).toBe('é😀')
  expect(await textOf(renderStream('{a}', { a: Readable.from('😀'.split('')) }))).toBe('😀')
})

test('a promise inside markup that an expression builds is waited for', async () => {
  const { renderAsync } = engineOf('ode')
  const xs = [later('<', 10), later(2)]
  expect(await renderAsync('${xs.map((x) => `<i>${x}</i>`).join("")}', { xs })).toBe('<i>&lt;</i><i>2</i>')
  expect(await renderAsync('${xs.reduce((all, x) => all + `<i>${x}</i>`, "")}', { xs })).toBe('<i>&lt;</i><i>2</i>')
})

test('text before an await is sent before it is over', async () => {
  const user = gate()
  const output = reading(engineOf('ejs').renderStream('a<% const u = await user %>b<%= u %>c', { user: user.promise }))
  expect(await output.until('a')).toBe('a')
  user.resolve('<')
  expect(await output.until('c')).toBe('ab&lt;c')
})

test('includes that await run side by side', async () => {
  const second = gate()
  const partials = { one: '<%= await wait() %>', two: '<%= await release() %>' }
  const data = { wait: () => second.promise, release: async () => (second.resolve(1), 2) }
  expect(await engineOf('blue', { partials }).renderAsync(`<%@ 'one' %>,<%@ 'two' %>`, data)).toBe('1,2')
})

test('a promise that fails while another is awaited is no unhandled rejection', async () => {
  const data = { a: later(1, 20), b: Promise.reject(new Error('early')) }
  await expect(engineOf('ode').renderAsync('${await a}${b}', data)).rejects.toThrow('early')
})

test('an exception in the template rejects, and does not throw', async () => {
  const { renderAsync, renderStream } = engineOf('ode')
  await expect(renderAsync('${a.b.c}', {})).rejects.toThrow(TypeError)
  await expect(textOf(renderStream('${await 1}${a.b.c}', {}))).rejects.toThrow(TypeError)
})

test('data chooses an imported template, plain or async, as a layout', async () => {
  const { page } = await bundle({ 'p.dust': '{>"{layout}"/}{<main}{n}{/main}' }, { query: '?async' })
  for (const query of ['', '?async', '?stream']) {
    const { page: layout } = await bundle({ 'l.dust': '<p>{title}:{+main/}</p>' }, { query })
    expect(await page({ layout, title: '<', n: later(1) })).toBe('<p>&lt;:1</p>')
  }
})

test('a plain import holds none of the streaming runtime', async () => {
  const { code } = await bundle({ 'p.dust': '{#a}{b}{:error}x{/a}{>q/}', 'q.dust': '{c}' })
  expect(code).not.toMatch(/Promise|ReadableStream|async|task/)
})

test.each([
  ['ejs', '<%= user.names[at] %>'],
  ['blue', '<%= data.user.names[at] %>'],
  ['ode', '${`${user.names[at]}`}'],
  ['dust', '{user.names[at]}'],
])('%s waits along a printed path, which a plain render refuses in development', async (dialect, source) => {
  const { render, renderAsync } = engineOf(dialect, { development: true })
  const data = { user: later({ names: later(['<']) }), at: 0 }
  expect(await renderAsync(source, data)).toBe('&lt;')
  expect(() => render(source, data)).toThrow('?async')
  expect(render(source, { user: Object.assign(Readable.from([]), { names: [1] }), at: 0 })).toBe('1')
})
