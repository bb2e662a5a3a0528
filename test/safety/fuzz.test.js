import { parse } from 'acorn'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compile, TemplateError } from '../../src/entries/compiler.ts'
import { fixtures } from '../support/fixtures.js'
import { dialects } from '../support/languages.js'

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

function check(source, options) {
  let code
  try {
    code = compile(source, options).code
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error
    const line = source.split(/\r\n?|\n/)[error.line - 1]
    expect(error.column).toBeLessThanOrEqual(line.length + 1)
    expect(error.fix).not.toBe('')
    return
  }
  expect(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body.at(-1).type).toBe('ExportNamedDeclaration')
}

test.each(dialects)(
  'a damaged %s template gives a module that parses, or a diagnostic inside the file',
  (dialect) => {
    const sources = fixtures
      .filter((fixture) => fixture.dialect === dialect)
      .flatMap(({ files }) => Object.values(files))
    const damaged = fc
      .tuple(fc.constantFrom(...sources), fc.array(mutation, { minLength: 1, maxLength: 3 }))
      .map(([source, mutations]) => mutations.reduce(mutate, source))
    fc.assert(
      fc.property(damaged, settings, (source, options) => check(source, { ...options, dialect })),
      { seed, numRuns },
    )
  },
  3_600_000,
)
