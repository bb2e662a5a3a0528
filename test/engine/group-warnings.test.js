import { expect, test } from 'vitest'
import { groupWarnings } from '../../src/engine/group-warnings.ts'
import { compile } from '../../src/entries/compiler.ts'

const warningsOf = (source, options) => compile(source, { filename: 'a.dust', ...options }).warnings

test('warnings of one code become one, with a count of the other places', () => {
  const grouped = groupWarnings(warningsOf('<a href="{x}" src="{y}" id={z}>'))
  expect(grouped.map(({ code }) => code)).toEqual(['data-starts-url', 'data-in-unquoted-attribute'])
  expect(grouped[0].message).toMatch(/^a\.dust:1:10: .*\(and in 1 more place\); .*check/)
})

test('different problems of one code get a line each, up to eight', () => {
  const source = Array.from({ length: 10 }, (_, n) => `{@helper${n}/}`).join('')
  const [{ message }] = groupWarnings(warningsOf(source, { missing: 'warn' }))
  expect(message.match(/Unknown helper/g)).toHaveLength(8)
  expect(message).toContain('and 2 more')
})
