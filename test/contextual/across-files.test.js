import { describe, expect, test } from 'vitest'
import { compile } from '../../src/entries/compiler.ts'
import { bundle } from '../support/bundlers.js'
import { engineOf, thrown } from '../support/render.js'

const data = { x: 'a:"', xs: [1, 2] }
const [inScript, inUrl] = ['<script>go("a:\\"")</script>', '<a href="about:invalid">']

const helpers = {
  twice: (options) => options.fn(data) + options.fn(data),
  when: ({ test }, { body }) => (test ? body() : undefined),
}

const render = (dialect, source, partials) =>
  engineOf(dialect, { contextual: true, partials, helpers }).render(source, data)

const codesOf = (dialect, source, partials) => {
  const engine = engineOf(dialect, { partials, helpers })
  engine.render(source, data)
  return engine.warnings.map(({ code }) => code)
}

describe.each([
  ['dust', '{>base/}{<code}go({x}){/code}', { base: '<script>{+code/}</script>' }, inScript],
  ['dust', '{>base/}{<url}{x}{/url}', { base: '{>link/}', link: '<a href="{+url/}">' }, inUrl],
  ['dust', '{>base/}{<a}<script>{+b/}</script>{/a}{<b}go({x}){/b}', { base: '{+a/}' }, inScript],
  ['dust', '<script>{@when test=x}go({x}){/when}{@when test=none}go(){/when}</script>', {}, inScript],
  [
    'brackets',
    '[[extends:base]][[block:code]]go([[= x ]])[[/block]]',
    { base: '<script>[[block:code]][[/block]]</script>' },
    inScript,
  ],
  [
    'mustache',
    '{{<base}}{{$a}}go({{x}}){{/a}}{{/base}}{{<link}}{{$a}}{{x}}{{/a}}{{/link}}',
    { base: '<script>{{$a}}{{/a}}</script>', link: '<a href="{{$a}}{{/a}}">' },
    inScript + inUrl,
  ],
  [
    'handybars',
    '{{#extend "base"}}{{#content "code"}}go({{x}}){{/content}}{{/extend}}',
    { base: '<script>{{#block "code"}}{{/block}}</script>' },
    inScript,
  ],
  [
    'handlebars',
    '{{#> base}}go({{x}}){{/base}}{{#> link}}{{x}}{{/link}}',
    { base: '<script>{{> @partial-block}}</script>', link: '<a href="{{> @partial-block}}">' },
    inScript + inUrl,
  ],
  [
    'handlebars',
    '{{#> outer}}{{x}}{{/outer}}',
    { outer: '{{#> base}}go({{> @partial-block}}){{/base}}', base: '<script>{{> @partial-block}}</script>' },
    inScript,
  ],
  [
    'handlebars',
    '{{#> base}}{{#*inline "code"}}go({{x}}){{/inline}}{{/base}}',
    { base: '<script>{{> code}}</script>' },
    inScript,
  ],
  ['handlebars', '{{#*inline "url"}}{{x}}{{/inline}}<a href="{{> url}}">', {}, inUrl],
  ['handlebars', '<script>{{#twice}}go({{x}});{{/twice}}</script>', {}, '<script>go("a:\\"");go("a:\\"");</script>'],
])('%s: %s', (dialect, source, partials, wanted) => {
  test('a block or a body is escaped for the place where it is printed', () =>
    expect(render(dialect, source, partials)).toBe(wanted))
  test('without the option it is warned of', () =>
    expect(codesOf(dialect, source, partials)).toContain(wanted === inUrl ? 'data-starts-url' : 'data-in-script'))
})

describe.each([
  ['dust', '<script>{>code/}</script>', { code: 'go({x})' }],
  ['dust', '<script>{>outer/}</script>', { outer: '{?x}{>code/}{/x}', code: 'go("{x}")' }],
  ['dust', '{>base/}{<a}<script>{+b/}</script>{/a}', { base: '{+a/}{<b}{x}{/b}' }],
  ['dust', '{>base/}{<a}{>code/}{/a}', { base: '<script>{+a/}</script>', code: '{x}' }],
  ['handlebars', '<script>{{> code}}</script>', { code: 'go({{x}})' }],
  ['handybars', '{{#base}}{{x}}{{/base}}', { base: '<script>{{@partial-block}}</script>' }],
  ['mustache', '<script>{{> code}}</script>', { code: 'go({{x}})' }],
  ['blue', "<script><%@ 'code' %></script>", { code: 'go(<%= x %>)' }],
  ['blue', "<script><% include('code') %></script>", { code: 'go(<%= x %>)' }],
  ['ejs', "<script><%- include('code') %></script>", { code: 'go(<%= x %>)' }],
  ['ejs', "<script><%- xs.map((n) => include('code')).join('') %></script>", { code: 'go(<%= x %>)' }],
  ['ejs', "<script><%- partial('code') %></script>", { code: 'go(<%= x %>)' }],
  ['ode', '<script>${x ? `\ninclude code\n` : ""}</script>', { code: 'go(${x})' }],
  ['dust', '{>open/}{x}</script>', { open: '<script>' }],
])('%s: %s', (dialect, source, partials) => {
  test('is refused', () => expect(thrown(() => render(dialect, source, partials)).code).toBe('cannot-escape'))
  test('without the option it is warned of', () =>
    expect(codesOf(dialect, source, partials)).toEqual(['data-in-script']))
})

test('a partial may stand wherever its values need what they would in text', () => {
  const partials = { code: 'go("a");', name: '{x}', icon: '<use href="{x}"/>' }
  expect(render('dust', '<script>{>code/}go({x})</script><p title="{>name/}"><svg>{>icon/}</svg>', partials)).toBe(
    '<script>go("a");go("a:\\"")</script><p title="a:&quot;"><svg><use href="about:invalid"/></svg>',
  )
})

test.each([
  "<% const html = include('code') %><script><%- html %></script>",
  "<% const html = () => include('code') %><script><%- html() %></script>",
  "<%- include('frame', { html: include('code') }) %>",
])('%s is refused, and builds where the HTML stands in text', (source) => {
  const partials = { code: 'go(<%= x %>)', frame: '<script><%- locals.html %></script>' }
  expect(thrown(() => render('ejs', source, partials)).message).toContain('is kept')
  const inText = (text) => text.replaceAll('script', 'p')
  expect(render('ejs', inText(source), { ...partials, frame: inText(partials.frame) })).toBe('<p>go(a:&quot;)</p>')
})

test('a partial may stand in a comment', () => {
  expect(render('dust', '<!-- {>link/} -->', { link: '<a href="{x}">{x}</a>' })).toBe(`<!-- ${inUrl}a:&quot;</a> -->`)
})

test('a partial that includes itself is followed', () => {
  const partials = { tree: '<a href="{x}">{#kids}{>tree/}{/kids}' }
  const engine = engineOf('dust', { contextual: true, partials })
  expect(engine.render('{>tree/}{<a}{/a}', { ...data, kids: [{ kids: [] }] })).toBe(inUrl + inUrl)
})

test('a partial that is registered anew is checked anew', () => {
  const engine = engineOf('dust', { contextual: true, partials: { code: 'go()' } })
  const page = () => engine.render('<script>{>code/}</script>', data)
  expect(page()).toBe('<script>go()</script>')
  engine.register('code', 'go({x})')
  expect(thrown(page).code).toBe('cannot-escape')
})

test.each([
  ['{>base/}{<a}<script>{/a}', { base: '{+a/}{x}' }],
  ['{>base/}{<a}"{/a}', { base: '<script>{+a/}go({x})</script>' }],
  ['{>base/}{<a}{x}{/a}', { base: '{+a/}<script>{+a/}</script>' }],
  ['<script>{>"{x}"/}</script>', {}],
])('%s is refused', (source, partials) =>
  expect(thrown(() => render('dust', source, partials)).code).toBe('cannot-escape'),
)

test('compile() reads no other file, so partials and slots must stand in text', () => {
  const codeOf = (source) => compile(source, { dialect: 'dust', contextual: true }).code
  expect(codeOf('<title>{+title/}</title>{>body/}<script>{+own/}</script>{<own}{x}{/own}')).toContain('scriptValue')
  for (const source of ['<script>{>code/}</script>', '<a href="{+url/}">'])
    expect(thrown(() => codeOf(source)).message).toContain('cannot be read now')
})

const options = { contextual: true }

test.each(['esbuild', 'rollup', 'vite'])('%s: a .js or .css partial is compiled for its place', async (bundler) => {
  const files = {
    'page.ejs': "<script><%- include('a.js') %></script><style><%- include('a.css') %></style>",
    'a.js': 'if (a<b) go(<%= x %>)',
    'a.css': 'p { top: <%= x %> }',
  }
  const { page } = await bundle(files, { bundler, options })
  expect(page(data)).toBe('<script>if (a<b) go("a:\\"")</script><style>p { top: a\\3a \\22  }</style>')
})

test.each([
  [{ 'page.hbs': '{{x}}', 'layouts/main.hbs': '<script>{{{body}}}</script>' }],
  [{ 'page.ejs': "<%- contentFor('code') %><%= x %>", 'layouts/main.ejs': '<%- body %><script><%- code %></script>' }],
  [
    {
      'page.ejs': "<% layout('frame') %><%= x %>",
      'frame.ejs': '<script><%- body %></script>',
      'layouts/main.ejs': '<%- body %>',
    },
  ],
])('a layout must print its page in text: %j', async (files) => {
  const building = bundle(files, { options: (root) => ({ ...options, root, layouts: { default: 'main' } }) })
  await expect(building).rejects.toThrow('layout prints it outside')
})

test('assets and layouts work beside it', async () => {
  const files = {
    'page.hbs': '<img src=a.svg alt={{x}}>',
    'a.svg': '<svg/>',
    'layouts/main.hbs': '<a href="{{x}}">{{{body}}}',
  }
  const { page } = await bundle(files, {
    bundler: 'vite',
    options: (root) => ({ ...options, root, assets: true, layouts: { default: 'main' } }),
  })
  expect(page(data)).toMatch(/^<a href="about:invalid"><img src="data:image\/svg[^"]+" alt=a:&quot;>$/)
})
