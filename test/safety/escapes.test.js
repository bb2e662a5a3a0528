import fc from 'fast-check'
import Handlebars from 'handlebars'
import Mustache from 'mustache'
import { describe, expect, test } from 'vitest'
import { dustReference, escape, hbsEscape, mustacheEscape } from '../../runtime/index.ts'

const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const byTable = (text) => text.replace(/[&<>"']/g, (mark) => entities[mark])

// The last three hold the byte of `&` or `<` in UTF-16.
const unit = fc.constantFrom(...`&<>"'/=\`a ;#\n\0`, '&amp;', '$&', '😀', '\ud800', 'ウ', 'て', 'м')

// Short and long texts take different ways.
describe.each([
  ['escape', escape, byTable],
  ['dustReference', dustReference, byTable],
  ['hbsEscape', hbsEscape, Handlebars.escapeExpression],
  ['mustacheEscape', mustacheEscape, Mustache.escape],
])('%s', (_, ours, original) => {
  test('finds a lone mark at either end of a text of any length', () => {
    for (let length = 0; length < 200; length++) {
      for (const mark of `&<>"'/=\``) {
        for (const text of [mark + 'x'.repeat(length), 'x'.repeat(length) + mark])
          expect(ours(text)).toBe(original(text))
      }
    }
  })

  test('escapes each mark once, in a string and in the text of an object', () => {
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 300, size: 'max' }), (text) => {
        expect(ours(text)).toBe(original(text))
        expect(ours({ toString: () => text })).toBe(original(text))
      }),
    )
  })

  test('gives a string for a number', () => {
    expect([0, -0, -1.5, 1e21, Infinity, 10n].map((value) => ours(value))).toEqual([
      '0',
      '0',
      '-1.5',
      '1e+21',
      'Infinity',
      '10',
    ])
  })
})
