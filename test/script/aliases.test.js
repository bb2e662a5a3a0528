import { describe, expect, test } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { engineOf } from '../support/render.js'
import { hostile, renders, safe } from './support.js'

const data = { v: hostile, xs: ['a', hostile], tree: { name: hostile, kids: [{ name: 'k' }] } }

describe('markup is kept', () => {
  renders(
    'blue',
    {
      'through push.apply': ["<% var all = ['<ul>']; all.push.apply(all, xs) %><%= all.join('') %>", `<ul>a${safe}`],
      'through a parameter': [
        "<% function walk(n, to) { to.push(`<li>${n.name}`); (n.kids || []).forEach(k => walk(k, to)) } const all = []; walk(tree, all) %><%= all.join('') %>",
        `<li>${safe}<li>k`,
      ],
      'on rows that a callback changes': [
        "<% const rows = xs.map(name => ({ name })); rows.forEach(r => { r.html = `<b>${r.name}` }) %><%= rows.map(r => r.html).join('') %>",
        `<b>a<b>${safe}`,
      ],
      'through the rest of an object or an array': [
        "<% const { a, ...more } = { a: 1, b: '<b>' }, [first, ...others] = ['<i>', '<u>'] %><%= more.b + first + others[0] %>",
        '<b><i><u>',
      ],
      'through a setter and a private field': [
        "<% class B { #tag; set tag(z) { this.#tag = z + '>' } get tag() { return this.#tag } } const b = new B(); b.tag = '<b' %><%= b.tag %>",
        '<b>',
      ],
      'through a prototype': ["<% const o = { __proto__: { b: '<b>' } } %><%= o.b %>", '<b>'],
      'through methods that copy an array': [
        "<% const all = ['<u>', v] %><%= all.toSorted((a, b) => a.length - b.length).with(0, '<b>').join('') %>",
        `<b>${safe}`,
      ],
      'through the forEach of a map': [
        "<% const m = new Map([['k', '<b>']]); m.forEach((tag, key) => print(tag, key)); for (const [, tag] of m) print(tag) %>",
        '<b>k<b>',
      ],
      'through toString': [
        "<% class Tag { toString() { return `<i>${v}` } } %><%= new Tag() %><%= [new Tag()].join() %><%= new Tag() + '' %>",
        `<i>${safe}`.repeat(3),
      ],
      'by a collection with map alone': [
        "<%= page.map(x => `<li>${x}`).join('') %>",
        `<li>${safe}`,
        { page: { map: (change) => [change(hostile)] } },
      ],
      'between the items of a collection': [
        "<%= c.join('<br>') %>",
        `a<br>${safe}`,
        {
          c: Object.assign(new Set(['a', hostile]), {
            join(between) {
              return [...this].join(between)
            },
          }),
        },
      ],
      'by a function that is stored beside one of the data': [
        "<% for (const c of [{ f: (z) => '<b>' + z }, { f: up }]) { %><%= c.f('a') %><% } %>",
        '<b>aA',
        { up: (text) => text.toUpperCase() },
      ],
      'in an object with no prototype': ["<% const by = Object.create(null); by[v] = '<b>' %><%= by[v] %>", '<b>'],
      'when a raw value is added to data': ['<%= icon + v %>', `<svg/>${safe}`, { icon: raw('<svg/>'), v: hostile }],
      'apart from data with the same text': [
        "<% const all = ['<b>', v]; all.reverse() %><%= all.join('') %>",
        '&lt;b&gt;<b>',
        { v: '<b>' },
      ],
    },
    { data },
  )
})

describe('JavaScript stays JavaScript', () => {
  const both = { valueOf: () => 5, toString: () => 'five' }
  renders('blue', {
    '+ tries valueOf, and a template literal toString': [
      "<%= '<td>' + n %><%= `<td>${n}` %>",
      '<td>5<td>five',
      { n: both },
    ],
    'an outside function adds to the very array, and sees strings in it': [
      `<% const notes = ["it's"]; add(notes) %><%= notes.join('|') %>`,
      `${safe}|it's|string`,
      { add: (list) => list.push(typeof list[0]) && list.unshift(hostile) },
    ],
    'the join of another object is data': [
      "<%= c.join(' / ') %>",
      `${safe} / a`,
      {
        c: {
          map() {
            return this
          },
          join: (between) => `${hostile}${between}a`,
        },
      },
    ],
    'a replacer sees strings': [
      `<% const o = { a: "it's" } %><%= o.a %><% JSON.stringify(o, (_, z) => { print(typeof z); return z }) %>`,
      'it&#39;sobjectstring',
      {},
    ],
    'what is searched for is not lost': ["<%= v.replace('<br>', ' ') %>", 'a b', { v: 'a<br>b' }],
    'a try keeps what it printed before a value threw': [
      '<% try { %>a<%= 1 %><%= none.x %>b<% } catch {} %>!',
      'a1!',
      {},
    ],
    'an array is joined as it is by then': [
      "<% const inner = [1], all = ['<b>']; all.push(inner); inner.push(2) %><%= all.join('') %>",
      '<b>1,2',
      {},
    ],
    'null prints nothing in a string, however that is built': [
      "<%= `<b>${none}` %><% const o = { s: '<b>' + none } %><%= o.s %><%= o.s.length %>",
      '<b><b>12',
      {},
    ],
  })
  renders('ejs', {
    'a raw tag alone in a loop prints toString': ['<% for (const x of xs) { %><%- x %><% } %>', 'five', { xs: [both] }],
    'null is spelt out beside a raw value, as in the original': ["<%= raw('<b>') + none %>", '<b>undefined', {}],
  })
})

describe('markup that may be lost is reported', () => {
  const codesOf = (dialect, source, partials) => {
    const engine = engineOf(dialect, { partials })
    engine.render(source, { v: 'a', user: { tags: new Set() }, keep() {} })
    return engine.warnings.map(({ code }) => code)
  }
  test.each([
    "<%= v.concat('<br>') %>",
    "<%= Object.keys({ '<i>': 1 }).join('') %>",
    "<% user.tags.add('<b>') %><%= [...user.tags] %>",
    "<% user.html = '<b>' %>",
    "<% user.html = '<b>' %><%= user.html %>",
    "<% const all = ['<b>']; keep(all) %><%= all.join('') %>",
    "<% const seen = new Set(); seen.add('<b>') %><%= [...seen].join('') %>",
    `<p<%= ' class="a"'.toLowerCase() %>>`,
  ])('%s', (source) => expect(codesOf('blue', source)).toContain('escaped-markup'))

  test('in a variable of a layout that only a block can print', () => {
    expect(codesOf('brackets', '[[ const badge = `<b>${v}</b>` ]][[block:main]][[/block]]')).toEqual(['escaped-markup'])
  })

  test('in a variable, if a partial reads it', () => {
    const page = '[[ const badge = `<b>${v}</b>` ]][[= badge ]][[> row ]]'
    expect(codesOf('brackets', page, { row: '[[> cell ]]', cell: '[[= badge ]]' })).toEqual(['escaped-markup'])
    expect(codesOf('brackets', page, { row: '[[= v ]]' })).toEqual([])
  })
})
