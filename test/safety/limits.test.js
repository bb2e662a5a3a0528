import { describe, expect, test } from 'vitest'
import { compile, TemplateError } from '../../src/entries/compiler.ts'
import { dialects, languages } from '../support/languages.js'
import { engineOf, thrown } from '../support/render.js'
import { nested } from '../support/stress.js'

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
