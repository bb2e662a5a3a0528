import { expect, test } from 'vitest'
import { engineOf } from './render.js'

const promised = (data) =>
  Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, typeof value === 'function' ? value : Promise.resolve(value)]),
  )

/** A test for each `[source, data, html, options]`: at once, async, and async with each value as a promise. */
export function rendersAll(cases, shared) {
  for (const [source, data, html, options = shared] of cases) {
    test(source, async () => {
      const engine = engineOf('handybars', options)
      expect(engine.render(source, data)).toBe(html)
      expect(await engine.renderAsync(source, data)).toBe(html)
      expect(await engine.renderAsync(source, promised(data))).toBe(html)
    })
  }
}
