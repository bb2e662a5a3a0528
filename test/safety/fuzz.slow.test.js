import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile, TemplateError } from '../../src/entries/compiler.ts'
import { fixtures } from '../support/fixtures.js'
import { dialects } from '../support/languages.js'
import { runModule } from '../support/run-module.js'

// For a long run: RUNS=200000 SEED=1 npx vitest run test/safety/fuzz
const numRuns = Number(process.env.RUNS ?? 1000)
const seed = Number(process.env.SEED ?? 5)

const marks = [...'{}[]()<>%$#@!?^+-*/\\|:;=.,"\'`~&_ \n\r\0\u2028\ud800']
const words = `await yield return this new class function let var delete import export super arguments eval else
  => ?. ?? ... // /* */ {{ }} [[ ]] <% %> \${ include( print( raw( t( helpers. data. null 0 1e999 08 __proto__ async
  package .join( .map( .trim() += ||= '<b>' \`<i>\${x}\` new.target #p`.split(/\s+/)

const mutation = fc.record({
  at: fc.nat(2000),
  from: fc.nat(2000),
  length: fc.nat(12),
  kind: fc.constantFrom('insert', 'insert', 'replace', 'delete', 'copy', 'cut'),
  text: fc.constantFrom(...marks, ...words, ...words.map((word) => ` ${word} `)),
})

function mutate(source, { at, from, length, kind, text }) {
  const [before, after] = [source.slice(0, at % (source.length + 1)), source.slice(at % (source.length + 1))]
  const copied = source.slice(from % (source.length + 1)).slice(0, length * 3)
  const results = {
    insert: text + after,
    replace: text + after.slice(length),
    delete: after.slice(length),
    copy: copied + after,
    cut: '',
  }
  return before + results[kind]
}

/** Hardly any damaged JSON still parses, so every other edit to it stays inside one of its strings. */
function mutateJson(source, edit) {
  const strings = [...source.matchAll(/"[^"\\\p{Cc}]*"(?!:)/gu)]
  if (edit.from % 2 || !strings.length) return mutate(source, edit)
  const { 0: written, index } = strings[(edit.from / 2) % strings.length]
  return (
    source.slice(0, index) + JSON.stringify(mutate(written.slice(1, -1), edit)) + source.slice(index + written.length)
  )
}

const settings = fc.record(
  {
    mode: fc.constantFrom('async', 'stream'),
    strict: fc.boolean(),
    development: fc.boolean(),
    escape: fc.boolean(),
    assets: fc.boolean(),
    missing: fc.constant('warn'),
    whitespace: fc.constantFrom('preserve', 'collapse'),
    dust: fc.constant({ chunks: true }),
    locales: fc.constant({ en: { a: 'A' } }),
  },
  { requiredKeys: [] },
)

/** `undefined` where the template has a fault, which must then lie inside the file. */
function compiled(source, options) {
  try {
    return compile(source, options).code
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    const line = source.split(/\r\n?|\n/)[error.line - 1]
    expect(error.column).toBeLessThanOrEqual(line.length + 1)
    expect(error.fix).not.toBe('')
    return undefined
  }
}

/** What a damaged template may throw is up to its own JavaScript, but every name in the module must be declared. */
async function outcomeOf(code, data) {
  const page = runModule(code)
  try {
    const result = await page(structuredClone(data))
    return result instanceof ReadableStream ? await new Response(result).text() : result.toWellFormed()
  } catch (error) {
    expect(String(error?.message)).not.toMatch(/ is not defined$/)
    return { threw: true }
  }
}

async function check(source, data, { mode = 'async', ...options }) {
  const [plain, waiting] = ['string', mode].map((each) => compiled(source, { ...options, mode: each }))
  const [now, later] = [plain && (await outcomeOf(plain, data)), waiting && (await outcomeOf(waiting, data))]
  // Only one of the two waits for what an async function gives.
  if (plain && !source.includes('async')) expect(later, source).toEqual(now)
  return typeof now === 'string'
}

test.each(dialects)(
  'a damaged %s template renders alike with and without waiting, or gives a diagnostic inside the file',
  async (dialect) => {
    const samples = fixtures
      .filter((fixture) => fixture.dialect === dialect)
      .flatMap(({ files, data }) => Object.values(files).map((source) => ({ source, data })))
    const mutations = fc.array(mutation, { minLength: 1, maxLength: 3 })
    let rendered = 0
    const property = fc.asyncProperty(
      fc.constantFrom(...samples),
      mutations,
      settings,
      async ({ source, data }, edits, options) => {
        if (
          await check(edits.reduce(dialect === 'ongine' ? mutateJson : mutate, source), data, { ...options, dialect })
        )
          rendered++
      },
    )
    await fc.assert(property, { seed, numRuns })
    expect(rendered / numRuns).toBeGreaterThan(0.05)
  },
  3_600_000,
)
