import fc from 'fast-check'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { data, templates } from '../support/random-handybars.js'
import { engineOf } from '../support/render.js'

const require = createRequire(import.meta.url)
const loaded = require('handybars')
const handybars = loaded.default ?? loaded
const kit = require('handybars/kit')

function original({ page, ...partials }, values) {
  const template = handybars(page, kit)
  for (const [name, source] of Object.entries(partials)) template.setPartial(name, source)
  return template(values)
}

const settings = { seed: 3, numRuns: Number(process.env.RUNS ?? 300) }

test('random templates render as in handybars, at once and async', { timeout: 120_000 }, async () => {
  const agree = async ({ page, ...partials }, samples) => {
    const engine = engineOf('handybars', { partials })
    for (const values of samples) {
      const expected = original({ page, ...partials }, values)
      expect(engine.render(page, values)).toBe(expected)
      expect(await engine.renderAsync(page, values)).toBe(expected)
    }
  }
  await fc.assert(fc.asyncProperty(templates, fc.array(data, { minLength: 1, maxLength: 3 }), agree), settings)
})
