import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { truthy } from '../../runtime/kit/shared/truthy.ts'
import { kit } from '../../src/dialects/kit.ts'
import { call } from './call.js'

class Pet {
  #age
  constructor(age) {
    this.#age = age
  }
  get age() {
    return this.#age
  }
  speak() {}
}

const markup = (text) => new String(text)
const list = Object.freeze(['oak', 'elm', 'ash'])
const stock = Object.freeze({ pears: 4, figs: 0, plums: 9 })
const [young, old] = [new Pet(1), new Pet(12)]
const now = new Date(2031, 6, 22, 15, 4, 9, 37)
const later = (seconds) => +now + seconds * 1000

// For each helper, rows of [...arguments, result].
// prettier-ignore
const cases = {
  add: [[2, [3, [4]], 9], ['7', '8', 15], [stock, 13], [[], 0]],
  after: [[list, 1, ['elm', 'ash']], ['walnut', 3, 'nut']],
  all: [[1, 'z', 'z'], [list, 'ash'], [stock, ''], [1, [], ''], [[], '']],
  any: [[0, [], 'z', 'z'], [stock, 4], [0, markup(''), '']],
  bytes: [[0, '0 bytes'], [1, '1 byte'], [999, '999 bytes'], [2750, '2.8 KB'], [3e18, '3000000 TB'], ['big', '']],
  ceil: [['4.1em', 5]],
  compare: [[3, 3, true], [3, '3', ''], [3, '==', '3', true], [7, '%', 4, true], [markup('a'), 'typeof', 'string', true]],
  date: [
    ['2031-07-22 15:04:09'],
    ['EEEE', 'Tuesday'],
    [new Date(2001, 1, 3), '2001-02-03 00:00:00'],
    [now, "h 'o''clock' a, do MMM yy", "3 o'clock PM, 22nd Jul 31"],
    ['09.11.1989', 'PP', { parse: 'dd.MM.yyyy' }, 'Nov 9, 1989'],
    ['31.04.1989', 'PP', { parse: 'dd.MM.yyyy' }, ''],
    ['soon', 'y', ''],
    [null, 'y', ''],
  ],
  div: [[90, [3, 2], 15], [9, 0, 9], [9, 'x', 0], [[], '']],
  empty: [[{}, true], [list, ''], [undefined, true]],
  endsWith: [['walnut', 'nut', true], [list, markup('ash'), true], [12, 2, '']],
  even: [[-6, true], [7, '']],
  filter: [[[0, 'a', null], ['a']], [[young, old], 'age', 12, [old]], [[young, stock], { figs: 0 }, [stock]], [list, (x) => x < 'b', ['ash']], [undefined, []]],
  first: [[list, 'oak'], [list, 1, ['oak']], [stock, 4], [new Set(list), 'oak'], [[], undefined]],
  floor: [[-1.2, -2]],
  fromNow: [[later(-5), '5 seconds ago'], [later(600), 'in 10 minutes'], [later(-3 * 3600), '3 hours ago'], [later(86400), 'in 1 day'], ['2028', 'yyyy', '4 years ago'], ['never', '']],
  get: [[{ a: [stock] }, 'a[0].figs', 0], [{ a: list }, 'a', ['length'], 3], [{ 'a.b': 1 }, 'a.b', 1], [old, 'age', 12], [null, 'a', undefined], [stock, '', undefined]],
  gt: [[10, '9', true], ['10', '9', '']],
  gte: [[null, 0, true], [undefined, 0, '']],
  has: [[stock, 'figs', true], [{ a: list }, 'a[2]', true], [stock, 'kiwis', '']],
  includes: [[list, markup('elm'), true], [stock, 'figs', true], ['walnut', 'l.u', ''], ['walnut', 'l.u', { regex: true }, true], ['walnut', /^w/g, true]],
  is: [[2, 1, 2, true], [2, '2', ''], [markup('a'), markup('a'), true]],
  isLike: [[2, '2', true], [markup('a'), markup('a'), true], [2, 3, '']],
  isNot: [[2, '2', true], [2, 2, '']],
  isNotLike: [[2, '2', ''], [2, 3, true]],
  join: [[list, 'oak, elm, ash'], [['<', null, false, 0], '/', '<///0'], [stock, '', '409'], [undefined, '']],
  keys: [[stock, ['pears', 'figs', 'plums']], [list, [0, 1, 2]], [5, []]],
  last: [[list, 'ash'], [list, 2, ['elm', 'ash']], [stock, 9], ['oak', 'k']],
  length: [[stock, 3], [markup('ab'), 2], [list, 3, 3], [list, 2, 0], [[], 0, true], [undefined, '']],
  lookup: [[stock, 'plums', 9]],
  lowercase: [[markup('ÉLM'), 'élm'], [5, 5]],
  lt: [[1, 2, true], [2, 2, '']],
  lte: [[2, 2, true], [3, 2, '']],
  max: [[1, [8, '30'], 30]],
  mean: [[[2, 4, 9], 5], [[], 0]],
  min: [[1, [8, -3], -3]],
  mul: [[2, [3, '7'], 42]],
  not: [[[], true], [list, ''], [1, 2, true], [undefined, undefined, '']],
  notEmpty: [[list, true], [new Map(), '']],
  number: [[9876.54, 1, { locale: 'de' }, '9.876,5'], [9876, 0, false, { locale: 'en', currency: 'EUR' }, '€9876'], ['many', '']],
  numberFormat: [[7654321.126, 2, '7,654,321.13'], ['£4500', 1, ',', '.', '4.500,0'], [-0.2, '0'], [undefined, '']],
  odd: [[-3, true], [4, '']],
  ordinalize: [[42, '42nd'], [112, '112th'], [-101, '-101st'], [undefined, '']],
  padEnd: [['ab', 4, 'ab  '], [null, 2, '.', '..']],
  padStart: [[7, 3, 0, '007']],
  phone: [['202.555.0143', '(202) 555-0143'], ['+1 202 555 0143', '1 (202) 555-0143'], ['55-50-1', '55501']],
  pi: [[Math.PI]],
  pow: [[3, '4', 81]],
  random: [[6, 6, 6], [1, 0], [-1, -1]],
  replace: [['a.b.c', '.', '$&', 'a$&b$&c'], ['a1b2', '\\d', 0, true, 'a0b0'], ['a1b2', /\d/, 'ab2']],
  reverse: [[list, ['ash', 'elm', 'oak']], ['a🌳', '🌳a'], [4, -4], [undefined, undefined]],
  round: [[2.5, 3]],
  slice: [[list, 1, -1, ['elm']], [stock, 2, { plums: 9 }], [new Set(list), 2, new Set(['ash'])], [markup('walnut'), -3, 'nut']],
  slugify: [['  Œufs à la crème, 2€! ', 'oeufs-a-la-creme-2EUR'], ['Łódź/Straße', '_', 'lodz_strasse'], ['v1.2', '-', '.', 'v1-2'], ['Новый мир', 'novij-mir'], ['Ψυχή', 'psuchi']],
  sort: [[list, ['ash', 'elm', 'oak']], [[10, 9], [9, 10]], [[{ age: 5 }, { age: 7 }], { age: -1 }, [{ age: 7 }, { age: 5 }]], [[1, 2], (a, b) => b - a, [2, 1]]],
  split: [['a,b', ['a', 'b']], ['a  b', / +/, ['a', 'b']], [undefined, []]],
  startsWith: [[markup('walnut'), 'wal', true], [list, 'elm', '']],
  stringify: [[{ a: '<' }, '{"a":"<"}'], [[1], true, '[\n\t1\n]'], [[1], 1, '[\n 1\n]']],
  sub: [[20, [5, '1'], 14]],
  ucfirst: [['élm tree', 'Élm tree'], [undefined, '']],
  ucsentences: [['it RAINS. does it? yes', 'It rains. Does it? Yes']],
  ucwords: [['old élan o’neil mcKay', 'Old Élan O’neil McKay']],
  unless: [[0, true]],
  uppercase: [['elm', 'ELM'], [undefined, undefined]],
  urldecode: [['a%26%20b', 'a& b']],
  urlencode: [['a& b', 'a%26%20b'], [undefined, '']],
  values: [[stock, [4, 0, 9]], [new Map([['k', 'v']]), ['v']]],
}

beforeAll(() => vi.setSystemTime(now))
afterAll(() => vi.useRealTimers())

test.each(Object.entries(cases))('%s', (name, rows) => {
  for (const row of rows) expect(call(name, ...row.slice(0, -1))).toStrictEqual(row.at(-1))
})

test('every helper has expected values', () => {
  expect([...kit.keys()].filter((name) => !cases[name])).toEqual(['log'])
})

test('log writes to the console and gives nothing', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  expect(call('log', 1, 'a')).toBeUndefined()
  expect(log).toHaveBeenCalledWith(1, 'a')
  log.mockRestore()
})

test('sort reads getters and leaves its input alone', () => {
  expect(call('sort', Object.freeze([old, young]), 'age')[0]).toBe(young)
})

test('an unknown operator or date token is named', () => {
  expect(() => call('compare', 1, 'constructor', 2)).toThrow('operator constructor')
  expect(() => call('date', now, 'YYYY')).toThrow('token YYYY')
  expect(() => call('date', '1', 'y', { parse: 'ww' })).toThrow('token ww')
})

test('truthy', () => {
  expect([[], {}, Object.create(null), new Map(), new Set(), markup(''), '', 0, null].filter(truthy)).toEqual([])
  expect([[0], stock, young, now, () => {}, '0', markup('0'), -1].every(truthy)).toBe(true)
})

describe('keys from data', () => {
  test.each(['constructor', '__proto__', 'toString', 'speak', 'prototype'])('%s reaches no prototype', (key) => {
    const owners = [stock, list, young, 'text', Pet]
    for (const owner of owners) {
      expect(call('get', owner, key)).toBeUndefined()
      expect(call('has', owner, key)).toBe('')
      expect(call('includes', owner, key)).toBe('')
    }
    expect(call('filter', owners, key)).toEqual([])
  })

  test('an own __proto__ stays an ordinary key', () => {
    const sorted = call('sort', JSON.parse('{"b":1,"__proto__":{"x":1}}'))
    expect(Object.keys(sorted)).toEqual(['__proto__', 'b'])
    expect(sorted.x).toBeUndefined()
  })
})
