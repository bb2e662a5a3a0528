import fc from 'fast-check'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { kit } from '../../src/dialects/kit.ts'
import { call } from './call.js'

const require = createRequire(import.meta.url)
const original = require('handybars/kit')

/** The original's inline form, with a trailing options object and without its wrapper for trusted text. */
const inline = (name, args, hash = {}) => {
  const result = original[name](...structuredClone(args), { hash })
  return name === 'join' || name === 'stringify' ? (result?.value ?? '') : result
}

// The inputs stay clear of the differences that docs/kit.md lists.
const { constantFrom: pick, oneof, tuple } = fc
const some = (item, minLength = 1) => fc.array(item, { minLength, maxLength: 4 })
const from = (characters) => fc.string({ unit: pick(...characters), maxLength: 12 })
const small = fc.integer({ min: -5, max: 5 })
const amount = oneof(
  small,
  fc.integer().map((n) => n / 1000),
)
const word = pick('', 'a', 'b', 'ab', '1', '2')
const prose = from('abZ9_ .?!-,%')
const scalar = oneof(small, word, pick(true, false, null, undefined))
const record = fc.dictionary(pick('a', 'b', 'c'), oneof(small, word), { noNullPrototype: true })
const array = some(scalar, 0)
const collection = oneof(
  array,
  record,
  array.map((x) => new Set(x)),
  record.map((x) => new Map(Object.entries(x))),
)
const value = oneof(scalar, collection)
const operands = some(oneof(amount, some(amount)), 2)
const pair = tuple(scalar, scalar)
const search = tuple(oneof(array, prose, record, small), oneof(word, small))
const path = tuple(
  fc.record({ a: record, b: some(small) }),
  pick('a', 'a.b', 'a.c', 'b.1', 'b.length', 'z.a', ['a', 'a']),
)
const cut = oneof(tuple(some(scalar)), tuple(oneof(collection, prose), small))
const moment = fc.date({ min: new Date(1980, 0), max: new Date(2060, 0), noInvalidDate: true })
const operator = pick('==', '===', '!=', '!==', '<', '>', '<=', '>=', 'typeof', '!typeof', '%', '!%')
const tokens = `y yy yyyy Q QQQ QQQQ M MM Mo MMM MMMM MMMMM d dd do E EEEE EEEEE H HH h hh m mm s ss S SS SSS a t T
  X XX XXX x xx xxx P PP PPP PPPP p pp Pp PPpp PPPp 'at' '' 'it''s'`.split(/\s+/)

const inputs = {
  'add sub mul div min max mean': operands,
  'ceil floor round ordinalize': tuple(amount),
  'even odd': tuple(scalar),
  pow: tuple(small, small),
  pi: tuple(),
  'gt gte lt lte': pair,
  'is isNot isLike isNotLike': some(scalar, 2),
  compare: oneof(pair, tuple(scalar, operator, oneof(scalar, pick('string', 'number')))),
  'empty notEmpty keys values any': tuple(value),
  not: oneof(tuple(value), pair),
  'all any': oneof(some(scalar, 2), tuple(oneof(array, record, prose))),
  'includes startsWith endsWith': search,
  has: path,
  get: path.filter((args) => inline('has', args)),
  length: oneof(tuple(oneof(collection, prose)), tuple(collection, pick(1, 2))),
  'slice after': tuple(oneof(collection, prose), small),
  slice: tuple(oneof(collection, prose), small, small),
  'first last': cut.filter(([input, count = 1]) => count >= 0 && inline('notEmpty', [input])),
  sort: oneof(tuple(collection), tuple(some(oneof(record, small)), pick('a', ['a', 'b'], { a: -1, b: 1 }))),
  filter: oneof(
    tuple(array),
    tuple(some(value), oneof(small, pick('a', 'length'))),
    tuple(some(record), pick('a'), small),
    tuple(some(record), record),
  ),
  reverse: tuple(oneof(array, record, prose, small)),
  join: oneof(tuple(value), tuple(collection, word)),
  split: tuple(prose.filter(Boolean), word),
  replace: tuple(prose, word, word),
  'lowercase uppercase': tuple(
    oneof(
      prose,
      scalar.filter((x) => x !== undefined),
    ),
  ),
  'ucfirst ucwords ucsentences urlencode': tuple(prose),
  urldecode: tuple(prose.map(encodeURIComponent)),
  'padStart padEnd': oneof(tuple(prose, small), tuple(small, fc.nat(9), word)),
  stringify: tuple(
    value.filter((x) => x !== undefined),
    fc.nat(3),
  ),
  phone: tuple(oneof(from('0123456789'), fc.maxSafeNat())),
  slugify: tuple(from("aZ9 _-.,!/+'’–$€£éÅñçßøłæœđабвгдеёжзийклмнопрстуфхцчшщъыьэюяαβγδεζηθικλμνξοπρστυφχψωάῷ")),
  bytes: tuple(oneof(fc.nat(3000), fc.integer(), fc.integer({ min: 0, max: 9e14 }))),
  number: oneof(tuple(scalar), tuple(amount, fc.nat(4), fc.boolean())),
  numberFormat: oneof(tuple(amount), tuple(amount, fc.nat(4), pick('.', ','), pick('', ' ', '.'))),
  date: tuple(
    moment,
    some(pick(...tokens)).map((list) => list.join(' ')),
  ),
}

const seeded = { seed: 404, numRuns: 500 }
const rows = Object.entries(inputs).flatMap(([names, args]) => names.split(' ').map((name) => [name, args]))

test.each(rows)('%s agrees with handybars', (name, input) => {
  const agrees = (args) => {
    const expected = inline(name, args)
    // Inline, the original's numberFormat can give a number, which prints the same.
    expect(call(name, ...args)).toEqual(name === 'numberFormat' ? `${expected}` : expected)
  }
  fc.assert(fc.property(input, agrees), seeded)
})

test.each([
  'dd.MM.yyyy',
  'yyyyMMddHHmmss',
  'EEE, MMMM do y (h:mm a)',
  "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
  'M/d/yy',
  'MMM yyyy',
  'HH:mm',
])('date reads %s as handybars does', (parse) => {
  const agrees = (date) => {
    const args = [inline('date', [date, parse]), 'T']
    expect(call('date', ...args, { parse })).toBe(inline('date', args, { parse }))
  }
  fc.assert(fc.property(moment, agrees), seeded)
})

test('the table has every helper of the original that the compiler does not do itself', () => {
  const compiled = ['if', 'with', 'each', 'block', 'content', 'extend', 'append', 'prepend']
  expect([...kit.keys(), ...compiled].sort()).toEqual([...Object.keys(original), 'unless', 'lookup'].sort())
})
