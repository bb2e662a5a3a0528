import { describe, expect, test } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { renderWithDustjs } from '../support/dustjs.js'
import { gate, later, reading } from '../support/pending.js'
import { engineOf } from '../support/render.js'

const failing = (message) => later().then(() => Promise.reject(new Error(message)))

test.each([
  ['{#p}{n}{outer}{/p}', () => ({ p: later({ n: 1 }), outer: 2 })],
  ['{#p x=1}{$idx}{.}{x}{@sep},{/sep}{:else}none{/p}', () => ({ p: later(['a', 'b']) })],
  ['{#p}some{:else}none{/p}{?p}y{:else}n{/p}{^p}n{/p}', () => ({ p: later([]) })],
  ['{a.b.c}', () => ({ a: later({ b: later({ c: '<' }) }) })],
  ['{f|uc} {#f}{.}{/f}', () => ({ f: () => later('a b') })],
  ['{#p}ok{:error}{message}{outer}{/p}', () => ({ p: failing('<'), outer: 1 })],
  ['{?p}ok{:error}{message}{/p}', () => ({ p: failing('x') })],
  ['{>"{name}"/}', () => ({ name: later('row'), n: later(1) })],
  ['{>row n=p/}{#o q="{p}!"}{q}{/o}', () => ({ p: later(1), o: {} })],
  [
    '{f}{#g}{.}{/g}',
    () => ({
      n: 1,
      f: later(function () {
        return this.n
      }),
      g: later(() => [2, 3]),
    }),
  ],
  ['{#xs}{.}{/xs}', () => ({ xs: [later(1, 10), later(2)] })],
])('%s waits as dustjs does', async (source, data) => {
  const partials = { row: '({n})' }
  expect(await engineOf('dust', { partials }).renderAsync(source, data())).toBe(
    await renderWithDustjs(source, data(), { partials }),
  )
})

test('sections start their functions side by side', async () => {
  const second = gate()
  const data = { a: () => second.promise, b: () => (second.resolve('A'), later('B')) }
  expect(await engineOf('dust').renderAsync('{#a}{.}{/a}{#b}{.}{/b}', data)).toBe('AB')
})

test('helpers wait for their parameters, and may be async', async () => {
  const helpers = { twice: async ({ n }) => `<${n * 2}>`, box: (_, { body }) => raw(`<b>${body()}</b>`) }
  const source =
    '{@twice n=p/}{@box}{p}{/box}{@select key=p}{@none}-{/none}{@eq value=2}two{/eq}{/select}{@gt key="{p}" value=1}>{/gt}'
  expect(await engineOf('dust', { helpers }).renderAsync(source, { p: later(2) })).toBe('&lt;4&gt;<b>2</b>two>')
})

describe('the chunk API', () => {
  const helpers = {
    repeat(chunk, context, bodies, params) {
      for (let index = 0; index < context.resolve(params.times); index++) {
        chunk = chunk.render(bodies.block, context.push({ index }, index, context.resolve(params.times)))
      }
      return chunk
    },
    either: (chunk, context, bodies, params) =>
      (context.resolve(params.on) ? bodies.block : bodies.else)(chunk, context),
    shout: (chunk, context, bodies) =>
      chunk
        .tap((text) => text.toUpperCase())
        .render(bodies.block, context)
        .untap(),
    measure: (chunk, context, bodies) =>
      chunk.capture(bodies.block, context, (text, branch) => branch.end(`${text.length}`)),
    echo: (chunk, context, _, params) => chunk.write(`${typeof params.text}:${context.resolve(params.text)}`),
    where: (chunk, context) =>
      chunk.write(
        [
          context.stack.index,
          context.stack.of,
          context.get('$idx'),
          context.get('u.name'),
          context.get('.u'),
          context.current(),
        ].join(),
      ),
    value: (_, context, __, params) => context.resolve(params.of),
    slow: (chunk, context, bodies) =>
      chunk.map((branch) => setTimeout(() => branch.write('<').render(bodies.block, context).end('>'), 5)),
    nested: (chunk) =>
      chunk.map((outer) =>
        outer
          .write('a')
          .map((inner) => setTimeout(() => inner.end('b')))
          .end('c'),
      ),
  }
  const data = () => ({
    n: 2,
    mark: '<',
    xs: ['x', 'y'],
    u: { name: 'Ann' },
    written: (chunk, context) => chunk.write(`<i>${context.get('n')}</i>`),
    returned: () => '<i>',
    wrap: (chunk, context, bodies, params) => chunk.write(params.tag).render(bodies.block, context),
    list: (_, context) => context.get('xs'),
  })
  const engine = engineOf('dust', { dust: { chunks: helpers } })

  const immediate = [
    '{@repeat times=n}{index}{mark}{@sep},{/sep}{/repeat}',
    '{@either on=none}y{:else}n{/either}{@either on=n}y{:else}n{/either}',
    '{@shout}a{u.name}{/shout}b',
    '{@measure}{u.name}{mark}{/measure}',
    '{@echo text="a"/} {@echo text="{mark}"/} {@echo text=n/} {@echo text=returned/}',
    '{#xs}{@where/};{/xs}',
    '{@value of=mark/}{@value of=mark filters="s"/}{@value of=xs}{.}{of}{/value}{@value of=none}y{:else}n{/value}',
    '{written}{written|uc}{returned}{returned|s}{#wrap tag="<b>"}{n}{/wrap}{#list k=1}{.}{k}{/list}',
    '{@eq key=returned value="<i>"}same{/eq}{#xs:u}{name}{/xs}',
  ]

  test.each(immediate)('%s renders as in dustjs, with or without waiting', async (source) => {
    const expected = await renderWithDustjs(source, data(), { helpers })
    expect(engine.render(source, data())).toBe(expected)
    expect(await engine.renderAsync(source, data())).toBe(expected)
  })

  test.each([
    '1{@slow}{n}{@slow}{mark}{/slow}{/slow}2',
    '{@nested/}d',
    '{@shout}a{@slow}b{/slow}{/shout}c',
    '{@measure}{@slow}abc{/slow}{/measure}',
  ])('%s renders as in dustjs', async (source) => {
    expect(await engine.renderAsync(source, data())).toBe(await renderWithDustjs(source, data(), { helpers }))
  })

  test('a chunk left open in a plain render names ?async', () => {
    expect(() => engine.render('{@slow}x{/slow}')).toThrow('?async')
  })

  test('what a branch writes is sent before it ends', async () => {
    const output = reading(
      engine.renderStream('a{open}z', { open: (chunk) => chunk.map((branch) => branch.write('b')) }),
    )
    expect(await output.until('b')).toBe('ab')
  })

  test('setError fails the render, now or later', async () => {
    expect(() => engine.render('{f}', { f: (chunk) => chunk.setError(new Error('now')) })).toThrow('now')
    const f = (chunk) => chunk.map((branch) => setTimeout(() => branch.setError(new Error('later'))))
    await expect(engine.renderAsync('{f}', { f })).rejects.toThrow('later')
  })

  test('a promise that a function returns has an error body', async () => {
    expect(await engine.renderAsync('{#f}ok{:error}{message}{/f}', { f: () => failing('no') })).toBe('no')
  })
})
