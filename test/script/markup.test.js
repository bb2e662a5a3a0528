import { describe, expect, test } from 'vitest'
import { raw } from '../../runtime/index.ts'
import { engineOf } from '../support/render.js'
import { codeOf, hostile, renders, runtimeOf, safe } from './support.js'

const data = {
  v: hostile,
  xs: ['a', hostile],
  on: true,
  html: raw('<hr>'),
  tree: { name: hostile, kids: [{ name: 'k', kids: [] }] },
}
const items = `<li>a</li><li>${safe}</li>`
const bold = `<b>${safe}</b>`
const helpers = {
  kind: (value) => typeof value,
  rule: () => raw('<hr>'),
  same: (value) => value,
  isShort: (text) => text.length < 2,
}
const shared = { data, options: { helpers } }

const free = {
  'a conditional': ['<%= on ? `<b>${v}</b>` : v %>', bold],
  'map and join': ["<%= xs.map(x => `<li>${x}</li>`).join('') %>", items],
  'a callback with a body': ["<%= xs.map(function (x) { return '<li>' + x + '</li>' }).join('') %>", items],
  'a callback that starts with an object': ["<%= xs.map(x => ({ a: 1 }[x] ? '<b>' : '<u>')).join('') %>", '<b><u>'],
  'markup between data': ["<%= xs.join('<br>') %>", `a<br>${safe}`],
  'a default': ["<%= none || '<b>' %><%= v || '<b>' %><%= 0 ?? '<b>' %><%= none ?? '<b>' %>", `<b>${safe}0<b>`],
  'a guard': ["<%= on && `<b>${v}</b>` %><%= none && '<b>' %><%= !on && '<b>' || '<u>' %>", `${bold}<u>`],
  'an empty list': ["<%= [].map(x => `<li>${x}</li>`).join('') || '<p>None</p>' %>", '<p>None</p>'],
  'an optional chain': ["<%= none?.map(x => `<b>`).join('') %><%= none?.map(x => `<b>`).join('') ?? '<p>' %>", '<p>'],
  'Array.from': ["<%= Array.from({ length: 2 }, (_, i) => `<b>${i}</b>`).join('') %>", '<b>0</b><b>1</b>'],
  'a variable': ['<% const b = `<b>${v}</b>` %><%= b %><%= b %>', bold + bold],
  '+=': ["<% var s = ''; for (const x of xs) s += '<li>' + x + '</li>' %><%= s %>", items],
  'forEach and push': [
    "<% const rows = []; xs.forEach(x => rows.push(`<li>${x}</li>`)) %><%= rows.join('') %><%= rows.length %>",
    `${items}2`,
  ],
  reduce: ["<%= xs.reduce((all, x) => all + `<li>${x}</li>`, '') %>", items],
  'a local function': [
    "<% const li = x => `<li>${x}</li>` %><%= xs.map(li).join('') %><%= li(1) + li(2) %>",
    `${items}<li>1</li><li>2</li>`,
  ],
  recursion: [
    "<% function show(n) { return `<ul>${n.name}${n.kids.map(show).join('')}</ul>` } %><%= show(tree) %>",
    `<ul>${safe}<ul>k</ul></ul>`,
  ],
  'a function that may return nothing': [
    "<% function f(x) { if (x) return '<b>' } %>[<%= f(0) %><%= f(1) %>]",
    '[<b>]',
  ],
  'print()': ["<% print('<b>', v, '</b>') %>", bold],
  'raw()': ['<%= raw(v) %><%= `<b>${raw(v)}</b>` %><%= raw(none) %>', `${hostile}<b>${hostile}</b>`],
  'a sum beside markup': ["<%= 1 + 2 + '<b>' + (1 + 2) %>", '3<b>3'],
  'a literal that is only compared or a key': [
    "<%= '<b>' === '<' + 'b>' %> <%= { '<b>': v }['<b>'] %>",
    `true ${safe}`,
  ],
}

describe('common shapes', () => {
  renders('blue', free, shared)
  test.each(Object.entries(free))('%s needs no boxed strings', (_, [source]) => {
    expect(runtimeOf(source, 'blue').filter((name) => !['escape', 'escapeJoined', 'operand'].includes(name))).toEqual(
      [],
    )
  })
  test('the code reads like the template', () => {
    const code = codeOf("<% const li = (x) => `<li>${x}</li>` %><ul><%= xs.map(li).join('') %></ul>", 'blue')
    expect(code).toContain('const li = (x) => "<li>" + escape(x) + "</li>";')
    expect(code).toContain('data?.xs.map(li).join("")')
  })
})

describe('markup that is followed at run time', () => {
  renders(
    'blue',
    {
      'a join in an optional chain': [
        "<%= none?.map(x => `<b>`).join('') %><%= none?.join('<br>') ?? '<p>' %><%= xs?.join('<br>') %>",
        `<p>a<br>${safe}`,
      ],
      'an object of literals': [
        "<% const icons = { a: '<i></i>' } %><%= icons[xs[0]] %><%= icons.a %>",
        '<i></i><i></i>',
      ],
      destructuring: ["<% const { open, end = '</b>' } = { open: '<b>' }, [x] = [open + v] %><%= x + end %>", bold],
      'markup as an argument': [
        "<% const box = body => `<p>${body}</p>` %><%= box(box('<br>' + v)) %>",
        `<p><p><br>${safe}</p></p>`,
      ],
      'a function as an argument': [
        "<% const box = body => `<b>${body()}</b>` %><%= box(() => '<br>' + v) %>",
        `<b><br>${safe}</b>`,
      ],
      'a method of a local object': [
        "<% const ui = { end: '</b>', b(x) { return '<b>' + x + this.end } } %><%= ui.b('<br>' + v) %>",
        `<b><br>${safe}</b>`,
      ],
      arguments: [
        "<% function f() { return arguments[0] } %><%= f('<b>') + [1].reduce(function (s) { return s + arguments[0] }, v + '') %>",
        `<b>${safe}${safe}`,
      ],
      'a class': [
        "<% class B { constructor(x) { this.x = '<b>' + x } html() { return this.x + '</b>' } } %><%= new B(v).html() %>",
        bold,
      ],
      'a generator': [
        "<% function* rows() { for (const x of xs) yield`<li>${x}</li>` } %><%= [...rows()].join('') %>",
        items,
      ],
      'filter(Boolean)': ["<%= [on && '<b>', !on && '<u>', v].filter(Boolean).join('') %>", `<b>${safe}`],
      'groups of rows': [
        "<% const by = {}; for (const x of xs) (by.all ??= []).push(`<li>${x}</li>`) %><%= Object.values(by).flat().join('') %>",
        items,
      ],
      'a map': [
        "<% const k = \"it's\", m = new Map([[k, '<b>']]); m.set('<', '</b>') %><%= m.get(k) + k + m.get('<') %>",
        "<b>it's</b>",
      ],
      'a key of the data': ['<% data.b = `<b>${v}</b>` %><%= data.b %><%= b %>', bold + bold],
      'a target with a side effect': [
        "<% const r = ['', '']; let i = 0; r[i++] += '<b>' %><%= r.join('|') + i %>",
        '<b>|1',
      ],
      'spread into print': ["<% print(...['<b>', v, '</b>']) %>", bold],
      'printed and compared': [
        "<% const s = '<b>' %><%= s %><%= s === '<b>' %><%= typeof s %><%= ['<b>'].includes(s) %><% switch (s) { case '<b>': %>!<% } %>",
        '<b>truestringtrue!',
      ],
      'printed and measured': [
        '<% const s = `<b>${v}` %><%= s %><%= s.length %><%= s.includes(v) %>',
        `<b>${safe}9true`,
      ],
      'printed and given to a helper': [
        "<% const s = '<b>'; const k = kind(s) === 'string' %><%= s %><%= k %>",
        '<b>true',
      ],
      'printed and put in a set': [
        "<% const s = '<b>', seen = new Set(); seen.add(s) %><%= s %><%= seen.has(s) %>",
        '<b>true',
      ],
      'an array keeps its identity': ["<% const a = ['<b>'] %><%= a[0] %><%= a === a %><%= [a].length %>", '<b>true1'],
      'a property beside markup': [
        "<% const o = { icon: '<i>', name: 'a' }, { name } = o %><%= o.icon + o.name.toUpperCase() + name.toUpperCase() %>",
        '<i>AA',
      ],
      'a var that starts as data': ["<% if (!on) { var v = '<b>' } %><%= v %>", safe],
      'a variable that is data at times': [
        "<% let s = '<b>'; s = v %><%= s %><% let t = '<b>'; [t] = [v] %><%= t %>",
        safe + safe,
      ],
      'a function that is replaced': ["<% let f = () => '<b>'; f = () => v %><%= f() %>", safe],
      'an array that gets data another way': [
        "<% const r = ['<b>']; r[1] = v; r.push(...xs) %><%= r.join('') %>",
        `<b>${safe}a${safe}`,
      ],
      'a variable that a partial sees too': [
        "<% const s = v + '' %><%= s %><%@ 'show.ode' %>",
        safe + safe,
        data,
        { partials: { 'show.ode': '${s}' } },
      ],
    },
    shared,
  )

  test('a long run of += keeps every piece', () => {
    const source = "<% let s = ''; for (let i = 0; i < 50000; i++) s += '<b>' + v; if (s === v) s = '' %><%= s %>"
    expect(engineOf('blue').render(source, data)).toBe(`<b>${safe}`.repeat(50000))
  })

  test('promises inside markup', async () => {
    const later = { v: Promise.resolve(hostile), xs: ['a', Promise.resolve(hostile)] }
    const source =
      "<% const b = `<b>${v}</b>` %><%= b %><%= xs.map(x => `<li>${x}</li>`).join('') %><%= (await Promise.all(xs.map(async x => `<li>${await x}</li>`))).join('') %>"
    expect(await engineOf('blue').renderAsync(source, later)).toBe(bold + items + items)
  })
})

describe('raw values', () => {
  renders(
    'blue',
    {
      'from the data': [
        "<%= html %><%= `${html}${v}` %><%= [html, v].join(' ') %><%= on && `${html}` %>",
        `<hr><hr>${safe}<hr> ${safe}<hr>`,
      ],
      'in an array of the data': [
        "<%= list.join(', ') %><%= list.map(x => x).join('') %>",
        `<hr>, ${safe}<hr>${safe}`,
        { list: [raw('<hr>'), hostile] },
      ],
      'from a helper': [
        "<%= rule() + v %><% const r = rule() %><%= r %><%= same(r) %><%= xs.map(rule).join('') %>",
        `<hr>${safe}<hr><hr><hr><hr>`,
      ],
      'a helper gives data otherwise': ['<%= same(v) %><%= xs.filter(isShort) %>', `${safe}a`],
      'a join that is not of an array': [
        "<%= path.join('/a') %>",
        `${safe}/a`,
        { path: { join: (part) => hostile + part } },
      ],
      'escape: false': [
        "<% const s = '<b>' + v %><%= s %><% print(v) %><%= v | lowercase %>",
        `<b>${hostile.repeat(3)}`,
        data,
        { escape: false },
      ],
    },
    shared,
  )
})

describe('markup that is lost', () => {
  test.each([
    ["<%= v.replace(/i/, '<br>') %>", 20, '&lt;&lt;br&gt;&amp;&quot;&#39;&gt;'],
    ["<%= same('<b>') %>", 10, '&lt;b&gt;'],
    ["<%= '<b>'.toUpperCase() %>", 5, '&lt;B&gt;'],
    ["<%= '<b>'.concat('x') %>", 5, '&lt;b&gt;x'],
    ["<%= '<b>x'.slice(0, 3) %>", 5, '&lt;b&gt;'],
    ["<%= '<b>' | uppercase %>", 5, '&lt;B&gt;'],
    ["<%= ['<b>'].map(same) %>", 6, '&lt;b&gt;'],
    ["<%= [...new Set(['<b>'])] %>", 18, '&lt;b&gt;'],
    ["<%= 'a'.padEnd(7, '&nbsp;') %>", 19, 'a&amp;nbsp;'],
    ["<% const s = '<b>' %><%= s %><%= s.toUpperCase() %>", 14, '<b>&lt;B&gt;'],
  ])('%s is escaped as a whole, with a warning', (source, column, expected) => {
    const engine = engineOf('blue', { helpers })
    expect(engine.render(source, data)).toBe(expected)
    expect(engine.warnings).toMatchObject([
      { code: 'escaped-markup', line: 1, column, fix: expect.stringContaining('raw()') },
    ])
  })

  renders(
    'blue',
    {
      'no warning for what is searched for': [
        "<%= 'a'.replace('<br>', '') %><%= v.includes('<b>') %><%= v.split('<b>').length %>",
        'afalse1',
      ],
      'no warning for a number or a test': [
        "<% const s = '<b>' %><%= s.indexOf('b') %><%= same(s) ? 1 : 2 %><%= encodeURIComponent(s) %>",
        '11%3Cb%3E',
      ],
      'no warning under raw()': ["<%= raw('<b>'.toUpperCase()) %><%= '<b>' | raw %>", '<B><b>'],
    },
    shared,
  )
})
