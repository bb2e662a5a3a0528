import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dustjs, renderWithDustjs } from '../support/dustjs.js'
import { randomData, randomTemplate } from '../support/random-dust.js'
import { engineOf } from '../support/render.js'

const numRuns = Number(process.env.RUNS ?? 1500)
const seed = Number(process.env.SEED ?? 7)

const blocks = ['head', 'foot']
const partials = fc.record({ p1: randomTemplate(['p2'], blocks, 2), p2: randomTemplate([], blocks, 1) })

/** dustjs leaves `$idx` and `$len` behind in its data, where `{@size}` would count them unless they are hidden. */
const copyFor = (data) =>
  JSON.parse(JSON.stringify(data), (_, value) =>
    value && typeof value === 'object'
      ? Object.defineProperties(value, { $idx: { writable: true }, $len: { writable: true } })
      : value,
  )

test('random templates render as in dustjs, byte for byte, as strings and as promises', async () => {
  let compared = 0
  const agree = async (source, sources, data) => {
    // dustjs throws on some valid templates, such as `{@sep}` in a context that is undefined.
    const expected = await renderWithDustjs(source, copyFor(data), { partials: sources }).catch(() => null)
    if (expected === null) return
    compared++
    const engine = engineOf('dust', { partials: sources })
    expect(engine.render(source, data)).toBe(expected)
    expect(await engine.renderAsync(source, data)).toBe(expected)
  }
  await fc.assert(fc.asyncProperty(randomTemplate(['p1', 'p2'], blocks), partials, randomData, agree), {
    seed,
    numRuns,
  })
  expect(compared).toBeGreaterThan(numRuns * 0.8)
}, 3_600_000)

test('scraps of syntax are text, tags or errors exactly where they are in dustjs', async () => {
  const scraps = [
    '{',
    '{',
    '}',
    '}',
    '/}',
    '{#a}',
    '{/a}',
    '{#a',
    '{?',
    '{:else}',
    '{~n}',
    '{!',
    '!}',
    '{`',
    '`}',
    '{+a',
  ]
  const more = [
    'a',
    'b',
    '.',
    '[',
    ']',
    '0',
    '|s',
    ':',
    ' ',
    '\n',
    '\r\n',
    ' b=',
    '"',
    '\\"',
    '-',
    '#',
    '/',
    '{a}',
    '\u2028',
  ]
  const source = fc
    .array(fc.constantFrom(...scraps, ...more), { maxLength: 10, size: 'max' })
    .map((all) => all.join(''))
  const data = () => ({ a: [{ b: 1 }, 'x'], b: 'B' })
  const agree = async (text) => {
    const render = () => engineOf('dust', { missing: 'warn' }).render(text, data())
    try {
      dustjs.parse(text)
    } catch {
      expect(render).toThrow(/template:\d+:\d+/)
      return
    }
    expect(render()).toBe(await renderWithDustjs(text, data()))
  }
  await fc.assert(fc.asyncProperty(source, agree), { seed, numRuns: numRuns * 4 })
}, 3_600_000)
