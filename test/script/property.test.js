import fc from 'fast-check'
import { expect, test } from 'vitest'
import { engineOf } from '../support/render.js'
import { expression } from './expressions.js'
import { escapeDeep, hostile, search } from './support.js'

const text = fc.constantFrom('', 'plain', hostile, ` ${hostile} `)
const data = fc.record({ a: text, x: text, xs: fc.array(text, { maxLength: 3 }), n: fc.nat(2), on: fc.boolean() })
const kind = (value) => typeof value

const evaluate = (code, values) => new Function('{ a, x, xs, n, on, none }', 'kind', `return ${code}`)(values, kind)

const tags = {
  ode: (code) => `[\${${code}}]`,
  blue: (code) => `[<% print(${code}) %>]`,
  brackets: (code) => `[[ var result = ${code} ]][[= '[' ]][[= result ]]]`,
  fuchsia: (code) => `[{{ () => { return ${code} } }}]`,
}

test('an expression gives what JavaScript gives for data that was escaped beforehand', async () => {
  const property = fc.asyncProperty(
    expression,
    data,
    fc.constantFrom(...Object.keys(tags)),
    async (code, values, dialect) => {
      const engine = engineOf(dialect, { helpers: { kind } })
      const expected = `[${evaluate(code, escapeDeep(values))}]`
      expect(engine.render(tags[dialect](code), values)).toBe(expected)
      expect(await engine.renderAsync(tags[dialect](code), values)).toBe(expected)
    },
  )
  await fc.assert(property, search(400))
})

test('with escape off it gives just what JavaScript gives', () => {
  const engine = engineOf('ode', { helpers: { kind }, escape: false })
  const property = fc.property(expression, data, (code, values) => {
    expect(engine.render(tags.ode(code), values)).toBe(`[${evaluate(code, values)}]`)
  })
  fc.assert(property, search(100))
})

test('ejs escapes the whole of it, literals included', () => {
  const engine = engineOf('ejs', { helpers: { kind } })
  const property = fc.property(expression, data, (code, values) => {
    expect(engine.render(`<%= ${code} %>`, values)).toBe(engine.render('<%= v %>', { v: evaluate(code, values) }))
  })
  fc.assert(property, search(200))
})
