import { describe, expect, test } from 'vitest'
import { createEngine } from '../../src/entries/engine.ts'
import { dialects, languages } from '../support/languages.js'

const modes = {
  string: async (engine, ...args) => engine.render(...args),
  async: (engine, ...args) => engine.renderAsync(...args),
  stream: (engine, ...args) => new Response(engine.renderStream(...args)).text(),
}

const failureOf = (rendering) =>
  rendering.then(
    (html) => expect.unreachable(`Rendered ${html}`),
    (error) => error,
  )

describe.each(Object.entries(modes))('%s', (_, render) => {
  test.each(dialects)('names the line in %s', async (dialect) => {
    const { print, options } = languages[dialect]
    const lines = [print('a'), print('a'), print('x'), print('a')]
    const source = dialect === 'ongine' ? `[${lines.join(',\n')}]` : lines.join('\n')
    const data = {
      a: 1,
      get x() {
        throw new RangeError('kaput')
      },
    }
    const error = await failureOf(render(createEngine({ dialect, ...options }), source, data, { filename: 'page' }))
    expect(error).toBeInstanceOf(RangeError)
    expect(error.message).toMatch(/^kaput\n {2}in page:3:\d+\n/)
    expect(error.message).toContain(`> 3 | ${lines[2]}`)
  })

  test('names the partial, then the templates that include it', async () => {
    const engine = createEngine({ dialect: 'ejs' })
    engine.register('list.dust', 'a\nb\n{#users}{>row/}{/users}')
    engine.register('row.ejs', '<li>\n<%= address.city.name %>')
    const source = "<%- include('list') %>"
    const { message, stack } = await failureOf(render(engine, source, { users: [{ address: {} }] }))
    expect(message).toMatch(/\n {2}in row\.ejs:2:\d+\n {2}from list\.dust:3:\d+\n {2}from template:1:\d+\n/)
    expect(stack).toContain(message)
    expect(stack).toMatch(/^ +at .*row\.ejs:2:\d+/m)
  })

  test('finds the call of a helper that fails deep down, and keeps the error itself', async () => {
    let thrown
    const deep = (depth) => {
      if (depth) return deep(depth - 1)
      throw (thrown = Object.assign(new Error('gone'), { status: 404 }))
    }
    const limit = Error.stackTraceLimit
    Error.stackTraceLimit = 10
    const rendering = render(createEngine({ dialect: 'dust', helpers: { deep } }), '\n{n|deep}', { n: 30 })
    expect(Error.stackTraceLimit).toBe(10)
    Error.stackTraceLimit = limit
    expect(await failureOf(rendering)).toBe(thrown)
    expect(thrown).toMatchObject({ status: 404, message: expect.stringContaining('in template:2:') })
  })

  test('names one place when a helper renders a template of its own', async () => {
    const inner = () => engine.render('\n\n<%= a.b.c %>', { a: {} }, { filename: 'inner' })
    const engine = createEngine({ dialect: 'ejs', helpers: { inner } })
    const { message } = await failureOf(render(engine, '<%= inner() %>'))
    expect(message.match(/ in \S+/g)).toEqual([expect.stringContaining('inner:3:')])
  })

  test.each(['text', Object.freeze(new Error('frozen'))])('hands on %s as it is', async (thrown) => {
    const helpers = {
      fail() {
        throw thrown
      },
    }
    expect(await failureOf(render(createEngine({ dialect: 'ejs', helpers }), '<%= fail() %>'))).toBe(thrown)
  })
})

describe.each(['async', 'stream'])('%s', (mode) => {
  test('names the line after a wait', async () => {
    const source = '<% const user = await late %>\n<%= user.a.b %>'
    const data = { late: Promise.resolve({}) }
    const { message } = await failureOf(modes[mode](createEngine({ dialect: 'ejs' }), source, data))
    expect(message).toContain('in template:2:')
  })

  test("leaves a promise's own error alone", async () => {
    const data = { late: Promise.reject(new Error('db down')) }
    expect((await failureOf(modes[mode](createEngine({ dialect: 'dust' }), '{late}', data))).message).toBe('db down')
  })
})
