import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dialectNames } from '../../src/dialects/table.ts'
import { engineOf } from '../support/render.js'
import { build, keys, recipes } from './awkward-data.js'
import { syntaxes, write } from './syntax.js'

// For a long run: RUNS=20000 SEED=1 npx vitest run test/meaning
const numRuns = Number(process.env.RUNS ?? 40)
const seed = Number(process.env.SEED ?? 10)

const key = fc.oneof(fc.constantFrom('a', 'o'), fc.constantFrom(...keys))

function nodesOf(depth, inLoop) {
  const fromData = fc.record({ keys: fc.array(key, { minLength: 1, maxLength: 2 }) })
  const fromItem = fc.record({ inItem: fc.constant(true), keys: fc.array(key, { maxLength: 1 }) })
  const path = inLoop ? fc.oneof(fromData, fromItem) : fromData
  const node = (kind, rest) => fc.record({ kind: fc.constant(kind), form: fc.nat(59), path, ...rest })
  const blocks = depth
    ? [node('block', { body: nodesOf(depth - 1, inLoop) }), node('loop', { body: nodesOf(depth - 1, true) })]
    : []
  return fc.array(fc.oneof(fc.constant('<br>'), node('print'), node('print'), ...blocks), {
    minLength: 1,
    maxLength: 3,
  })
}

/** Far more text and tags than any limit on size that an emitter might have. It prints only the text. */
const filler = 'x'.repeat(5000)
const padding = [filler, ...Array.from({ length: 20 }, () => ({ kind: 'print', form: 0, path: { keys: ['nothing'] } }))]

/** Renders the nodes in each way that must not matter. The engines keep what they compiled for all data. */
function formsOf(dialect, syntax, nodes) {
  const [source, padded] = [write(syntax, nodes), write(syntax, [...nodes, ...padding])]
  const engine = engineOf(dialect, { ...syntax.options, partials: { [`${syntax.folder ?? ''}part`]: source } })
  const development = engineOf(dialect, { ...syntax.options, development: true })
  return {
    small: (data) => engine.render(source, data),
    padded: (data) => engine.render(padded, data).replace(filler, ''),
    async: (data) => engine.renderAsync(source, data),
    stream: (data) => new Response(engine.renderStream(source, data)).text(),
    development: (data) => development.render(source, data),
    ...(syntax.waitsEverywhere && { pending: (_, recipe) => engine.renderAsync(source, build(recipe, ['a', 'o'])) }),
    ...(syntax.include && {
      partial: (data) => engine.render(syntax.include('part'), data),
      asyncPartial: (data) => engine.renderAsync(syntax.include('part'), data),
    }),
  }
}

async function outcomeOf(render, recipe) {
  try {
    return await render(build(recipe), recipe)
  } catch (error) {
    // Every template that is drawn here is valid.
    if (error.name === 'TemplateError') throw error
    return { threw: true }
  }
}

const withChunks = { ...syntaxes.dust, options: { dust: { chunks: true } } }

test.each([...dialectNames.map((name) => [name, name, syntaxes[name]]), ['dust.chunks', 'dust', withChunks]])(
  'a %s template has one meaning, whatever its size, place and mode',
  async (_, dialect, syntax) => {
    const counts = { printed: 0, all: 0 }
    const property = fc.asyncProperty(
      nodesOf(2, false),
      fc.array(recipes, { minLength: 1, maxLength: 4 }),
      async (nodes, all) => {
        const forms = Object.entries(formsOf(dialect, syntax, nodes))
        for (const recipe of all) {
          const outcomes = {}
          for (const [name, render] of forms) outcomes[name] = await outcomeOf(render, recipe)
          const expected = Object.fromEntries(forms.map(([name]) => [name, outcomes.small]))
          expect(outcomes, write(syntax, nodes)).toEqual(expected)
          counts.all++
          if (typeof outcomes.small === 'string') counts.printed++
        }
      },
    )
    await fc.assert(property, { seed, numRuns })
    // To throw in every form is one meaning too, but shows little.
    expect(counts.printed / counts.all).toBeGreaterThan(0.5)
  },
  3_600_000,
)
