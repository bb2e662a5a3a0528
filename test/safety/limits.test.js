import { execFileSync } from 'node:child_process'
import { describe, expect, test } from 'vitest'
import { compile, TemplateError } from '../../src/entries/compiler.ts'
import { bundle, bundlers } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { dialects, languages } from '../support/languages.js'
import { engineOf, thrown } from '../support/render.js'
import { nested, repeated } from '../support/stress.js'

describe.each(dialects)('%s', (dialect) => {
  const { options } = languages[dialect]

  test('200 levels of nesting render', async () => {
    const engine = engineOf(dialect, options)
    const data = { xs: [1], v: '<' }
    expect(engine.render(nested[dialect](200), data)).toContain('&lt;')
    expect(await engine.renderAsync(nested[dialect](200), data)).toContain('&lt;')
  })

  test.each([1100, 100_000])('%i levels are refused with a place', (levels) => {
    const error = thrown(() => compile(nested[dialect](levels), { dialect }))
    expect(error).toBeInstanceOf(TemplateError)
    expect(error).toMatchObject({ code: 'too-large', line: 1 })
  })

  test('a template over 5 MB is refused', () => {
    expect(thrown(() => compile('x'.repeat(5 * 2 ** 20 + 1), { dialect })).message).toContain('5 MB')
  })
})

test.each([
  ['parentheses', `\${${'('.repeat(50_000)}1${')'.repeat(50_000)}}`],
  ['a sum', `\${${'a+'.repeat(50_000)}a}`],
  ['a path', `\${a${'.a'.repeat(50_000)}}`],
  ['a regular expression', `\${/${'('.repeat(50_000)}${')'.repeat(50_000)}/}`],
])('deep JavaScript is refused, not a stack overflow: %s', (_, source) => {
  expect(thrown(() => compile(source, { dialect: 'ode' }))).toBeInstanceOf(TemplateError)
})

describe.each(Object.keys(bundlers))('%s', (bundler) => {
  test.each(['dust', 'ejs'])(
    'builds %s with 50,000 tags, and with 200 levels',
    async (dialect) => {
      const source = repeated[dialect].repeat(12_500) + nested[dialect](200)
      const { page } = await bundle({ [`p.${dialect}`]: source }, { bundler })
      expect(page({ v: 1, xs: [2] })).toBe(`${'<p>1</p>2'.repeat(12_500)}1`)
    },
    300_000,
  )
})

test.each([
  ['dust', '{a.b|j}', 200_000, '200,000 tags'],
  ['ejs', '<%=a%>', 120_000, '1,000,000 tokens'],
])(
  'in a heap of 512 MB, %s compiles up to its limit and is refused past it',
  (dialect, tag, count, limit) => {
    const script = `import { compile } from ${JSON.stringify(new URL('../../dist/src/entries/compiler.js', import.meta.url).href)}
      const run = (count) => compile('${tag}'.repeat(count), { dialect: '${dialect}' }).map.version
      console.log(run(${count}))
      try { run(${count} * 1.5) } catch (error) { console.log(error.problem) }`
    const output = execFileSync(process.execPath, ['--max-old-space-size=512', `${lay({ 'run.js': script })}/run.js`])
    expect(String(output)).toMatch(new RegExp(`^3\\n.* exceeds the limit of ${limit}`))
  },
  300_000,
)
