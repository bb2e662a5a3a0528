import { describe, expect, test } from 'vitest'
import { kit } from '../../src/dialects/kit.ts'
import { bundle } from '../support/bundlers.js'
import { rendersAll } from '../support/handybars.js'
import { renderer } from '../support/render.js'

const data = { xs: [3, 1, 2], none: [], o: { a: 0, b: 'B' }, s: 'ab' }

/** By block form and name: arguments that render the body, others that render the else part, and what the body prints. */
const blocks = {
  test: {
    compare: ['2 ">" 1', '2 "<" 1'],
    empty: ['none', 'xs'],
    endsWith: ['s "b"', 's "a"'],
    even: ['2', '1'],
    gt: ['2 1', '1 1'],
    gte: ['1 1', '0 1'],
    has: ['o "a"', 'o "z"'],
    includes: ['s "^a" regex=true', 's "^a"'],
    is: ['1 2 1', '1 "1"'],
    isLike: ['1 "1"', '1 2'],
    isNot: ['1 "1"', '1 1'],
    isNotLike: ['1 2', '1 "1"'],
    length: ['xs 3', 'none'],
    lt: ['1 2', '1 1'],
    lte: ['1 1', '2 1'],
    not: ['none', '1 1'],
    notEmpty: ['xs', 'none'],
    odd: ['1', '2'],
    startsWith: ['xs 3', 'xs 1'],
    unless: ['0', 'o'],
  },
  pushing: {
    after: ['xs 1', 'xs 3', '(1)(2)'],
    all: ['1 s', '1 none', '(ab)'],
    any: ['0 s', '0 none', '(ab)'],
    filter: ['[ 0 4 ]', '[ 0 ]', '(4)'],
    first: ['[ [ 1 2 ] ]', 'none', '(1,2)'],
    get: ['o "a"', 'o "z"', '(0)'],
    join: ['xs "&"', 'none', '(3)&(1)&(2)'],
    keys: ['o', 'none', '(a)(b)'],
    last: ['xs 2', 'none', '(1)(2)'],
    lookup: ['xs 0', 'nothing 0', '(3)'],
    slice: ['xs 1 2', 'xs 5', '(1)'],
    sort: ['xs', 'none', '(1)(2)(3)'],
    split: ['"a b" " "', 'nothing', '(a)(b)'],
    values: ['o', 'none', '(0)(B)'],
  },
  text: {
    lowercase: ['', 'A{{o.b}}', 'ab'],
    replace: ['"b" "c"', '{{s}}b', 'acc'],
    reverse: ['', '{{s}}c', 'cba'],
    ucfirst: ['', '{{s}} c', 'Ab c'],
    ucsentences: ['', '{{s}} C. d', 'Ab c. D'],
    ucwords: ['', '{{s}} c', 'Ab C'],
    uppercase: ['', '{{s}}', 'AB'],
    urldecode: ['', '%20{{s}}', ' ab'],
    urlencode: ['', '& {{s}}', '%26%20ab'],
  },
}

const both = (name, body, ...calls) => calls.map((args) => `{{#${name} ${args}}}${body}{{else}}-{{/${name}}}`).join('')

describe('block forms', () => {
  test('are all covered here', () => {
    const named = [...kit].filter(([, { block }]) => block !== 'none').map(([name]) => name)
    expect(Object.values(blocks).flatMap(Object.keys).toSorted()).toEqual(named.toSorted())
  })

  rendersAll([
    ...Object.entries(blocks.test).map(([name, args]) => [both(name, '{{this.s}}', ...args), data, 'ab-']),
    ...Object.entries(blocks.pushing).map(([name, [yes, no, html]]) => [
      both(name, '({{this}})', yes, no),
      data,
      `${html}-`,
    ]),
    ...Object.entries(blocks.text).map(([name, [args, body, html]]) => [both(name, body, args), data, html]),
    [both('add', 'ignored', '1 2'), data, '3'],
    ['{{#sort xs mark="!"}}{{@index}}{{mark}}{{@parent.s}}{{/sort}}', data, '0!ab1!ab2!ab'],
    ['{{number 5 2 locale="en" currency="USD"}}', {}, '$5.00'],
  ])

  test('nested deeply, stay small', async () => {
    const { code, page } = await bundle({ 'page.handybars': `${'{{#gt 1 0}}'.repeat(30)}x${'{{/gt}}'.repeat(30)}` })
    expect(page()).toBe('x')
    expect(code.length).toBeLessThan(30_000)
  })
})

describe('in other dialects', () => {
  test.each([
    ['dust', '{s|uppercase} {@padStart a=s b=3 c="<"/} {@odd n=1}y{:else}n{/odd}', 'AB &lt;ab y'],
    ['dust', '{when|date}', '2021-03-04 05:06:07'],
    ['jet', '{s|ucfirst} {@add a=1 b=2/}', 'Ab 3'],
    ['blue', '<%= ordinalize(max(xs)) %>', '3rd'],
    ['brackets', '[[= bytes(2000) ]]', '2 KB'],
    ['ejs', '<%= padEnd(s, 3, "<") %>', 'ab&lt;'],
    ['lodash', '<%- number(5, 2, { locale: "en", currency: "USD" }) %>', '$5.00'],
    ['ode', '${join(sort(xs), "")}', '123'],
    ['fuchsia', '{{ () => ucwords(this.s) }}', 'Ab'],
  ])('%s calls %s', (dialect, source, html) => {
    expect(renderer(dialect)(source, { ...data, when: '2021-03-04T05:06:07' })).toBe(html)
  })

  test.each([
    ['page.handybars', '{{urlencode s}}'],
    ['page.dust', '{s|urlencode}'],
    ['page.ejs', '<%= urlencode(s) %>'],
  ])('%s ships only the helper that it calls', async (file, source) => {
    const { code, page } = await bundle({ [file]: source })
    expect(page({ s: 'a b' })).toBe('a%20b')
    expect(code).not.toMatch(/decodeURIComponent|Intl|toLocaleString|toUpperCase|Math\.|console/)
  })
})
