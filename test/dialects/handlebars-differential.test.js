import fc from 'fast-check'
import Handlebars from 'handlebars'
import { expect, test } from 'vitest'
import * as runtime from '../../runtime/index.ts'
import { callInData, data, helpersOf, options, templates } from '../support/random-handlebars.js'
import { engineOf } from '../support/render.js'

// For a long run: RUNS=20000 SEED=1 npx vitest run test/dialects/handlebars-differential
const settings = { seed: Number(process.env.SEED ?? 3), numRuns: Number(process.env.RUNS ?? 250) }

// The original complains of each inherited key that it refuses.
Handlebars.logger.log = () => {}

const [failed, crashed] = [Symbol('failed'), Symbol('crashed')]

async function outcome(render) {
  try {
    return await render()
  } catch (error) {
    // With `explicitPartialContext`, the original loses the name in `{{> (name)}}`.
    return error instanceof TypeError || error.message.startsWith('The partial undefined') ? crashed : failed
  }
}

function original({ page, ...partials }, compileOptions, helpers) {
  const handlebars = Handlebars.create()
  handlebars.registerHelper(helpers)
  for (const [name, source] of Object.entries(partials))
    handlebars.registerPartial(name, handlebars.compile(source, { ...compileOptions }))
  return handlebars.compile(page, { ...compileOptions })
}

const hooks = {
  helperMissing: (...args) => `?${args.length}${args.at(-1).name}`,
  blockHelperMissing(value, { name, fn }) {
    return `${name}:${typeof value}${fn(this)}`
  },
}

test('random templates with helpers render as in Handlebars, at once and async', { timeout: 3_600_000 }, async () => {
  let rendered = 0
  const agree = async (files, handlebars, samples, hasHooks) => {
    const { page, ...partials } = files
    const more = hasHooks ? hooks : {}
    const theirs = original(files, handlebars, { ...helpersOf(Handlebars), ...more })
    const helpers = { ...helpersOf(runtime), ...more }
    const engine = engineOf('handlebars', { partials, handlebars, helpers, missing: 'warn' })
    for (const sample of samples) {
      const [values, call] = [{ ...sample, call: callInData }, () => ({ data: { given: '<g>' } })]
      const expected = await outcome(() => theirs(values, call()))
      // Where the original throws a TypeError of its own, such as for a block parameter that nothing gave, we print.
      if (expected === crashed) continue
      if (expected !== failed) rendered++
      expect(await outcome(() => engine.render(page, values, call()))).toBe(expected)
      expect(await outcome(() => engine.renderAsync(page, values, call()))).toBe(expected)
    }
  }
  const samples = fc.array(data, { minLength: 3, maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(templates, options, samples, fc.constantFrom(false, false, false, true), agree),
    settings,
  )
  expect(rendered).toBeGreaterThan(settings.numRuns * 2.5)
})

const pieces =
  `{{ {{ {{ }} }} }} {{{ }}} {{{{ }}}} {{# {{/ {{^ {{#a}} {{/a}} {{else}} {{else {{! {{!-- --}} {{& {{> {{#> ~ ~ a a a b
  this . .. / @ [ ] [a] ( ) = " ' "a" \\ | as 1 -1 1.5 true null - $ é * { } {{{{a}}}} {{{{/a}}}} {{a {{a {{#a`.split(
    /\s+/,
  )

test('the parser takes and refuses what the original does', { timeout: 3_600_000 }, async () => {
  const soup = fc
    .array(fc.constantFrom(...pieces, ' ', ' ', ' ', '\n'), { maxLength: 7 })
    .map((parts) => parts.join(''))
  const sources = fc.oneof(
    soup,
    soup.map((inside) => `{{a ${inside}}}`),
    soup.map((inside) => `{{${inside}}}`),
    soup.map((inside) => `{{#a${inside}}} {{/a}}`),
  )
  const { show } = helpersOf(runtime)
  const helpers = { a: (...args) => show(...args) + args.at(-1).fn?.({}), helperMissing: show }
  const engine = engineOf('handlebars', { helpers, missing: 'warn' })
  const agree = async (page) => {
    const values = { b: { a: 1 } }
    const expected = await outcome(() => original({ page }, {}, helpers)(values))
    const found = await outcome(() => engine.render(page, values))
    expect(typeof found === 'string' && found).toBe(typeof expected === 'string' && expected)
  }
  await fc.assert(fc.asyncProperty(sources, agree), { ...settings, numRuns: settings.numRuns * 8 })
})
