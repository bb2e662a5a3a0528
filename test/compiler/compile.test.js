import { fileURLToPath } from 'node:url'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { compile, TemplateError } from '../../src/entries/compiler.ts'
import { builtUrl } from '../support/built.js'
import { evaluate } from '../support/bundlers.js'
import { thrown } from '../support/render.js'

const runtime = builtUrl('runtime/index.js')

test('gives a module, a map and warnings', async () => {
  const { code, map, warnings } = compile('<p>{a}{@nope/}</p>', { filename: 'views/p.dust', missing: 'warn' })
  expect((await evaluate(code.replace('unplugin-templates/runtime', runtime))).default({ a: '<' })).toBe('<p>&lt;</p>')
  expect(map).toMatchObject({ version: 3, sources: ['views/p.dust'], sourcesContent: ['<p>{a}{@nope/}</p>'] })
  expect(warnings).toMatchObject([
    { code: 'unknown-helper', severity: 'warning', file: 'views/p.dust', line: 1, column: 7 },
  ])
})

test('imports partials and the helpers in use', () => {
  const options = { dialect: 'dust', helpers: { './h.js': ['a', 'b'] }, partials: { c: './parts/c.js' } }
  const { code } = compile('{@a/}{>c/}{>d/}{>"../e.ode"/}', options)
  expect(code.match(/(?<=from ").*(?=")/g).toSorted()).toEqual([
    '../e.ode',
    './d.dust',
    './h.js',
    './parts/c.js',
    'unplugin-templates/runtime',
  ])
  expect(code).toContain('import { a } from')
})

test('an error holds its place, a frame, the fix, and every other fault of the file', () => {
  const error = thrown(() => compile('one\r\n\t{@sise/}\r\n{a|nope}', { filename: 'p.dust' }))
  expect(error).toBeInstanceOf(TemplateError)
  expect(error.message).toBe(
    'p.dust:2:2: Unknown helper "sise". Did you mean "size"? Export it from a module named in the `helpers` option. [unknown-helper]\n\n' +
      '  1 | one\n> 2 | \t{@sise/}\n    | \t^\n  3 | {a|nope}',
  )
  expect(error.diagnostics.map(({ code }) => code)).toEqual(['unknown-helper', 'unknown-filter'])
})

test('the frame of a long line shows the place', () => {
  const { frame } = thrown(() => compile(`${'x'.repeat(5000)}{/a}`, { dialect: 'dust' }))
  const [line, mark] = frame.split('\n')
  expect(line.length).toBeLessThan(120)
  expect(line.slice(mark.indexOf('^'))).toBe('{/a}')
})

test.each([
  [{}, '`dialect`'],
  [{ dialect: 'pug' }, '`dialect`'],
  [{ dialect: 'dust', root: 'views' }, 'Unknown option `root`'],
])('the options %j are refused', (options, message) => {
  expect(() => compile('', options)).toThrow(message)
})

test('runs where there is no Node', async () => {
  const entryPoints = [fileURLToPath(new URL('../../src/entries/compiler.ts', import.meta.url))]
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'lib',
  })
  const script = `${outputFiles[0].text}; lib.compile('\${a}', { dialect: 'ode' }).code`
  expect(runInNewContext(script, { TextDecoder }, { contextCodeGeneration: { strings: false } })).toContain('escape(')
})
