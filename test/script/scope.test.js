import { describe, expect, test } from 'vitest'
import { engineOf, thrown } from '../support/render.js'
import { hostile, rejects, renders, safe } from './support.js'

class Account {
  #name = 'Ada'
  get name() {
    return this.#name
  }
  greet() {
    return `Hi ${this.#name}`
  }
}

const partials = {
  show: '<%= name %>/<%= extra %>',
  greet: '<%= greet() %>',
  'row-a': 'A<%= n %>',
  'row-b': 'B<%= n %>',
}
const shared = { data: { name: 'Ada', xs: [1, 2] }, options: { partials } }

describe('names', () => {
  renders(
    'ejs',
    {
      'an absent name is undefined': ['[<%= nope %>]<%= typeof nope %> <%= typeof name %>', '[]undefined string'],
      'other names of the host are data': [
        '<%= typeof fetch %> <%= typeof setTimeout %> <%= typeof require %>',
        'undefined undefined undefined',
      ],
      'standard globals': ["<%= Math.max(...xs) %> <%= new URL('a:b').protocol %>", '2 a:'],
      'the globals option': ['<%= typeof process %>', 'object', {}, { globals: ['process'] }],
      'var with a default': ["<% var name = name || 'x', other = other || 'y' %><%= name + other %>", 'Aday'],
      'var is hoisted': [
        "<%= name %><% if (!name) { var name = 'x' } %><%= name %><% var name = 'B' %><%= name %>",
        'AdaAdaB',
      ],
      'var in a function is its own': ['<% (function () { var name %>[<%= name %>]<% })() %>', '[]'],
      'let hides a key': ["<% { let name = 'x' %><%= name %><% } %><%= name %>", 'xAda'],
      'shorthand and defaults': [
        '<% const { a = name, name: b } = { name }, f = (c = name) => c %><%= a + b + f() %>',
        'AdaAdaAda',
      ],
      'labels, keys and methods are no variables': [
        '<% name: for (;;) break name; const o = { name() { return 1 } } %><%= o.name() %>',
        '1',
      ],
      'names that compiled code uses': [
        "<% var out = 1, data = 2, escape = 3, call = 4, page = 5, write = 6, template = 7, list = 8, value = 9 %><%= [out, data, escape, call, page, write, template, list, value].join('') %><%= xs.join('') %>",
        '12345678912',
      ],
      'the same names as data': ['<%= out %><%= data %><%= escape %>', '123', { out: 1, data: 2, escape: 3 }],
      'words that only strict code reserves': [
        '<%= package %><% var public = 2, o = { public } %><%= o.public %>',
        '12',
        { package: 1 },
      ],
      'a keyword beside a bracket': ['<% for (const x of[...xs]) { %><%= typeof(x) %><% } %>', 'numbernumber'],
    },
    shared,
  )

  test('no data at all', () => {
    const { render } = engineOf('ejs', { partials })
    expect(render("<%= a %><%= locals.a %><% b = 1 %><%= b %><%- include('show') %>")).toBe('1/')
    expect(render('<% locals.a = 1 %><%= a %>', null)).toBe('1')
  })

  test('strict names what is missing, and lets it be tested', () => {
    const { render } = engineOf('blue', { strict: true })
    expect(thrown(() => render('\n<%= user.name %>', {}, { filename: 'p' })).message).toMatch(/p:2:\d+: "user.name"/)
    expect(() => render('<%= nope | uppercase %>', {})).toThrow('"nope"')
    expect(() => render('<%= `<b>${nope}</b>` %>', {})).toThrow('"nope"')
    expect(render('<% if (a) { %>x<% } %><%= a || 1 %><%= a ? a : undefined %><%= n %><%= a?.b %>', { n: null })).toBe(
      '1',
    )
  })
})

describe('the data never changes', () => {
  renders(
    'ejs',
    {
      'assignment to a name': [
        "<% name += '!'; count = 1; count++; [a, b] = xs %><%= [name, count, a, b] %>",
        'Ada!,2,1,2',
      ],
      'a loop without a declaration': ['<% for (i in xs) { %><%= i %><% } for (x of xs) { %><%= x %><% } %>', '0112'],
      'assignment through locals': ["<% locals.name = 'B'; delete locals.xs %><%= name %><%= xs %>", 'B'],
      'Object.assign': ["<% Object.assign(locals, { name: 'B' }) %><%= name %>", 'B'],
      'another name for it': ["<% const it = locals || {}; it.name = 'B' %><%= name %>", 'B'],
      'declared again': ['<% var locals = locals || {}; locals.n = 1 %><%= locals.name + n %>', 'Ada1'],
      'a partial sees what was assigned': ["<% extra = 1 %><%- include('show') %>", 'Ada/1'],
      'an instance of a class': [
        "<%= name %> <%= greet() %> <%- include('show', { extra: 1 }) %> <%- include('greet', {}) %>",
        'Ada Hi Ada Ada/1 Hi Ada',
        new Account(),
      ],
      'inherited keys': ["<%- include('show', { extra: 1 }) %>", 'Ada/1', Object.create({ name: 'Ada' })],
    },
    shared,
  )
  renders('blue', {
    'this and data in blue': ['<% this.a = 1; data.b = 2; var self = this; self.c = 3 %><%= a + b + c %>', '6', {}],
  })
})

describe('statements across tags', () => {
  renders(
    'blue',
    {
      switch: ['<% switch (xs[0]) { %>\n  <% case 1: %>a<% case 2: %>b<% break %>\n<% default: %>c<% } %>', 'ab'],
      'else in a tag of its own': ['<% if (!name) { %>a<% } %>\n<% else { %>b<% } %>', 'b'],
      'try and catch': [
        '<% try { %>a<% nope.x %>b<% } catch ({ name }) { %><%= name %><% } finally { %>!<% } %>',
        'aTypeError!',
      ],
      'no braces': ['<% if (!name) %>a<% else %>b<% for (const x of xs) %><%= x %>.', 'b12.'],
      labels: ['<% rows: for (const x of xs) { for (;;) { %><%= x %><% continue rows } } %>', '12'],
      'do and while': ['<% let i = 0; do { %><%= i %><% } while (++i < 2) %>.', '01.'],
      'an early return': ['a<% if (name) return %>b', 'a'],
      'a return in a callback': ['<% xs.forEach(x => { if (x < 2) return %><%= x %><% }) %>', '2'],
      'a function that prints': [
        '<% function b(x) { %><b><%= x %></b><% } %>1<% b(2) %>3<%= b(4) %>5',
        '1<b>2</b>3<b>4</b>5',
      ],
      'one that another function wraps': ['<% const b = (f => f)(() => { %>b<% }) %>a<%= b() %>c', 'abc'],
      'a class that prints': ['<% class A { static n = 1; show() { %><%= A.n %><% } } new A().show() %>', '1'],
      'two tags are two statements': ['<% const a = xs %><% [3].forEach(x => { %><%= x %><% }) %>', '3'],
      'a comment over several tags': ['a<% /* %>b<%= name %><% */ %>c', 'ac'],
    },
    shared,
  )
})

describe('where a tag ends', () => {
  renders(
    'blue',
    {
      'not in a string or template': ['<%= "%>".length + `${"%>"}%>`.length %>', '6'],
      'not in a regular expression': ["<%= /%>'/.source.length %><% if (name) /%>/.test(name) %>", '3'],
      'a division is no regular expression': ['<%= xs[1] / 2 %>/<%= 4 /xs.length%>', '1/2'],
      'after a line comment': ["<% // it's %>a<%= 1 // b %>c", 'a1c'],
      'after a semicolon': ['<%= name; %>', 'Ada'],
      CRLF: ['a\r\n<% if (name) { // b\r\n%>\r\n<%= `c\r\nd` %><% } %>', 'a\r\n\r\nc\nd'],
    },
    shared,
  )
})

describe('includes', () => {
  renders(
    'ejs',
    {
      'a name with a fixed part': [
        "<% for (const k of 'ab') { %><%- include(`row-${k}`, { n: 1 }) %><%- include('row-' + k) %><% } %>",
        'A1AB1B',
      ],
      'a choice of names': ["<%- include(name ? 'row-a' : 'row-b') %>", 'A'],
      'a name from the data': ['<%- include(view) %>[<%- include(none) %>]', 'B[]', { view: 'row-b' }],
      'another dialect gets the locals': [
        "<% xs.forEach(x => { %><%- include('x.dust') %><% }) %>",
        `1${safe}2${safe}`,
        { xs: [1, 2], v: hostile },
        { partials: { 'x.dust': '{x}{v}' } },
      ],
    },
    shared,
  )
})

describe('errors', () => {
  rejects('blue', {
    'a block left open': ['<% if (a) { %>\n<% for (;;) { %>\n<% } %>', '1:11', 'Add a }'],
    'a call left open': ['a\n<% xs.forEach(x => { %>\n<% } %>\nb', '2:14', 'Add a )'],
    'a call left open before more code': ['<% if (a) { xs.forEach(x => { %>\n<% } %>\n<% } %>', '1:23', 'Add a )'],
    'a brace too many': ['<% if (a) { %>\n<% } } %>', '2:6', 'no opening bracket'],
    'a bracket left open in a value': ['<% if (a) { %>\n<%= f(a %><% } %>', '2:6', 'in the same tag'],
    'a bracket too many in a value': ['\n<%= f(a)) %>', '2:9', 'no opening bracket'],
    'a tag left open': ['a\n<%= b', '2:1', 'Add %>'],
    'a tag left open before another': ['<p><%= a </p>\n<%= b %>', '1:4', 'Add %>'],
    'a tag left open before another on its line': ['<%= a <%= b %>', '1:1', 'Add %>'],
    'a string left open': ["\r\n\r\n<%= 'a %>", '3:5', 'Unterminated string'],
    'an unfinished expression': ['<%= a + %>', '1:9', 'not finished'],
    'an empty tag': ['<%= %>', '1:5', 'empty'],
    'a statement as a value': ['<%= if (a) b %>', '1:5', 'A statement'],
    'text before else': ['<% if (a) { %>b<% } %>c<% else { %>d<% } %>', '1:27', 'same tag'],
    'a fault on a later line of a tag': ['<%\n  const a = 1\n  const b = = 2\n%>', '3:13', 'Unexpected token'],
    'a fault in a block left open': ['<% if (a) { b c %>', '1:15', 'Unexpected token'],
    'a name declared twice': ['<% let a %>\n<% let a %>', '2:8', 'already been declared'],
    with: ['<% with (a) { %><% } %>', '1:4', 'strict JavaScript'],
    await: ['<%= await a %>', '1:5', '?async'],
  })
})
