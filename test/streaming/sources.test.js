import { PassThrough, Readable } from 'node:stream'
import { expect, test, vi } from 'vitest'
import { gate, later, never, reading, textOf } from '../support/pending.js'
import { engineOf } from '../support/render.js'

function counter() {
  const state = { made: 0, closed: false }
  state.items = (async function* () {
    try {
      while (state.made < 100_000) yield `${++state.made},`
    } finally {
      state.closed = true
    }
  })()
  return state
}

test.each([
  ['dust', '{s}'],
  ['dust', '{#s}{.}{/s}'],
  ['dust', '{@select key=1}{@eq value=1}{>inner/}{/eq}{/select}'],
  ['handybars', '{{#each s}}{{this}}{{/each}}'],
  ['handlebars', '{{#each s}}{{this}}{{/each}}'],
  ['handlebars', '{{#s}}{{this}}{{/s}}'],
  ['mustache', '{{#s}}{{.}}{{/s}}'],
  ['ejs', '<% for await (const x of s) { %><%= x %><% } %>'],
])('%s %s reads no further than its reader, and stops when cancelled', async (dialect, source) => {
  const counted = counter()
  const output = reading(engineOf(dialect, { partials: { inner: '{s}' } }).renderStream(source, { s: counted.items }))
  await output.until('5,')
  await later(0, 20)
  expect(counted.made).toBeLessThan(10)
  await output.cancel()
  await vi.waitFor(() => expect(counted.closed).toBe(true))
  expect(counted.made).toBeLessThan(10)
})

test('cancelling closes sources that are waiting, not yet reached, or still to arrive', async () => {
  const [node, late, arrival, cancel] = [new PassThrough(), new PassThrough(), gate(), vi.fn()]
  const data = { node, web: new ReadableStream({ cancel }), late: arrival.promise }
  const output = reading(engineOf('dust').renderStream('a{node}{web}{late}', data))
  await output.until('a')
  await output.cancel()
  arrival.resolve(late)
  await vi.waitFor(() => expect([node.destroyed, cancel.mock.calls.length, late.destroyed]).toEqual([true, 1, true]))
})

test('nothing more is rendered after cancelling', async () => {
  const [p, query] = [gate(), vi.fn()]
  await engineOf('dust').renderStream('{#p}{query}{/p}', { p: p.promise, query }).cancel()
  p.resolve({})
  await later()
  expect(query).not.toHaveBeenCalled()
})

test('a failure closes the other sources', async () => {
  const [waiting, broken] = [new PassThrough(), new PassThrough()]
  const result = engineOf('dust').renderAsync('{waiting}{broken}', { waiting, broken })
  broken.destroy(new Error('reset'))
  await expect(result).rejects.toThrow('reset')
  expect(waiting.destroyed).toBe(true)
})

test('a stream that fails before its turn, after giving data, fails the render', async () => {
  const broken = new PassThrough()
  const result = engineOf('dust').renderAsync('{slow}{broken}', { slow: never(), broken })
  broken.write('x')
  await later()
  broken.destroy(new Error('reset'))
  await expect(result).rejects.toThrow('reset')
})

test('a Dust section visits each item of a stream, and its error body gets the failure', async () => {
  async function* rows() {
    yield { n: 0 }
    yield { n: '<' }
    throw new Error('<lost>')
  }
  const source = '{#rows}({n}{unit}){:error}!{message}{/rows}.'
  expect(await textOf(engineOf('dust').renderStream(source, { rows: rows(), unit: 'g' }))).toBe(
    '(0g)(&lt;g)!&lt;lost&gt;.',
  )
})

test('bytes reach a section as text', async () => {
  expect(await engineOf('dust').renderAsync('{#s}[{.}]{/s}', { s: Readable.from([Buffer.from('<')]) })).toBe('[&lt;]')
})

test('a stream that fails while the template awaits something else fails the render, not the process', async () => {
  const broken = new PassThrough()
  const result = engineOf('ode').renderAsync('${await slow}${broken}', { slow: later(1, 10), broken })
  broken.destroy(new Error('reset'))
  await expect(result).rejects.toThrow('reset')
})
