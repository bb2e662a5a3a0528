import { expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { engineOf, thrown } from '../support/render.js'

export const hostile = `<i&"'>`
export const safe = '&lt;i&amp;&quot;&#39;&gt;'

export const escapeDeep = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item === 'string' ? item.replaceAll(hostile, safe) : item))

export function deepFreeze(value) {
  if (Object(value) === value && !Object.isFrozen(value)) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

/** A test for each `[source, expected, data, options]`, rendered at once and asynchronously, on frozen data. */
export function renders(dialect, rows, shared = {}) {
  for (const [name, [source, expected, data, options]] of Object.entries(rows)) {
    test(name, async () => {
      const engine = engineOf(dialect, { ...shared.options, ...options })
      const given = deepFreeze(data ?? shared.data)
      expect(engine.render(source, given)).toBe(expected)
      expect(await engine.renderAsync(source, given)).toBe(expected)
      expect(engine.warnings.map(({ message }) => message)).toEqual([])
    })
  }
}

/** A test for each `[source, 'line:column', text in the message]`. */
export function rejects(dialect, rows) {
  for (const [name, [source, place, text]] of Object.entries(rows)) {
    test(name, () => {
      const { message } = thrown(() => engineOf(dialect).render(source, {}, { filename: 'page' }))
      expect(message).toContain(`page:${place}: `)
      expect(message).toContain(text)
    })
  }
}

export const codeOf = (source, dialect) => compile(source, { dialect, filename: 'page' }).code

/** What a template imports from the runtime, besides what every one does. */
export const runtimeOf = (source, dialect) =>
  /^import \{ (.*?) \}/
    .exec(codeOf(source, dialect))[1]
    .split(', ')
    .map((name) => name.split(' ')[0])
    .filter((name) => name !== 'template')

/** `SEED=7 RUNS=20000 npx vitest run test/script` searches further. */
export const search = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
})
