import { join } from 'node:path'
import express from 'express'
import ejsLayouts from 'express-ejs-layouts'
import { engine as expressHandlebars } from 'express-handlebars'
import hbs from 'hbs'
import { describe, expect, test } from 'vitest'
import { createEngine } from '../../src/entries/node.ts'
import { lay, write } from '../support/files.js'

/** Renders as a route does, with no socket: the middleware, if any, and then `response.render`. */
function appOf(views, extension, setUp, middleware = (_request, _response, next) => next()) {
  const app = express().set('views', views).set('view engine', extension)
  app.locals.site = 'A & B'
  setUp(app)
  return (view, data = {}, locals = {}) =>
    new Promise((resolve, reject) => {
      const request = { app, next: reject }
      const response = Object.assign(Object.create(app.response), { req: request, locals: { ...locals } })
      middleware(request, response, () =>
        response.render(view, structuredClone(data), (error, html) => (error ? reject(error) : resolve(html))),
      )
    })
}

const ours = (views, extension, options, setUp) =>
  appOf(views, extension, (app) => {
    app.engine(extension, createEngine({ ...options, onWarning() {} }).__express)
    setUp?.(app)
  })

async function expectSame(theirs, mine, renders) {
  const outputs = new Set()
  for (const args of renders) {
    const expected = await theirs(...args)
    outputs.add(expected)
    expect([args, await mine(...args)]).toEqual([args, expected])
  }
  expect(outputs.size).toBeGreaterThan(renders.length / 2)
}

const data = { title: '<Home>', items: ['a', 'b'] }

test.each([true, false])('renders as express-handlebars does, with the view cache set to %s', async (cache) => {
  const views = lay({
    'layouts/main.handlebars':
      '\n<title>{{title}} {{site}}</title>\n  {{> nav/top}}\n<main>\n  {{{body}}}\n</main>\n{{{_sections.foot}}}\n',
    'layouts/print.handlebars': '<pre>{{body}}</pre>\n',
    'layouts/admin/wide.handlebars': '<div>{{{body}}}</div>\n',
    'partials/nav/top.handlebars': '  <nav>\n  {{site}}\n</nav>\n\n',
    'partials/item.handlebars': '<li>{{this}}</li>\n',
    'home.handlebars':
      '{{#section "foot"}}<i>{{title}}</i>{{/section}}\n<ul>\n{{#each items}}\n  {{> item}}\n{{/each}}\n</ul>\n',
  })
  const helpers = {
    section(name, options) {
      this._sections = { ...this._sections, [name]: options.fn(this) }
      return null
    },
  }
  const caching = (app) => app.set('view cache', cache)
  const theirs = appOf(views, 'handlebars', (app) => caching(app.engine('handlebars', expressHandlebars({ helpers }))))
  const options = { helpers, partials: `${views}/partials/**`, layouts: { default: 'main', trim: true } }
  await expectSame(theirs, ours(views, 'handlebars', options, caching), [
    ['home', data],
    ['home', { ...data, layout: 'print' }],
    ['home', { ...data, layout: 'print.handlebars' }],
    ['home', { ...data, layout: 'admin/wide' }],
    ['home', { ...data, layout: false }],
    ['home', { ...data, layout: null }],
    ['home', { items: [] }, { layout: 'print' }],
    ['partials/nav/top', data],
    ['home', { ...data, title: 'again' }],
  ])
})

test('renders as hbs does', async () => {
  const views = lay({
    'layout.hbs': '<title>{{title}} {{site}}</title>\n{{> side_bar}}\n{{{body}}}\n',
    'layouts/other.hbs': '<div>{{{body}}}</div>\n',
    'partials/side-bar.hbs': '<aside>{{title}}</aside>\n',
    'index.hbs': '<h1>{{title}}</h1>\n',
  })
  const original = hbs.create()
  await new Promise((done) => original.registerPartials(join(views, 'partials'), done))
  const options = { partials: `${views}/partials/**`, layouts: { folder: views, default: 'layout' } }
  const renders = [data, { layout: 'layouts/other' }, { layout: false }, { layout: undefined }].map((one) => [
    'index',
    one,
  ])
  for (const setUp of [() => {}, (app) => app.set('view options', { layout: 'layouts/other' })]) {
    const theirs = appOf(views, 'hbs', (app) => setUp(app.engine('hbs', original.__express)))
    await expectSame(theirs, ours(views, 'hbs', options, setUp), renders)
  }
})

test('renders as express-ejs-layouts does', async () => {
  const views = lay({
    'layouts/main.ejs':
      '<%= site %>\n<%- locals.meta %><%- locals.style %><%- include("../nav") %>\n<%- body %>|<%- defineContent("side") %>|<%- defineContent("none") %>|<%- locals.script %>\n',
    'layouts/wide.ejs': '<div><%- body %></div><%- side %>\n',
    'nav.ejs': '<nav><%= title %></nav>\n',
    'plain.ejs': '<p><%= title %></p>\n',
    'home.ejs':
      '<meta name="a"><link href="a.css"><style>b{}</style>\n<h1><%= title %></h1><script>one()</script>\n<%- contentFor("side") %>\n<%- include("nav") %><script src="two.js"></script>\n',
  })
  const options = { layouts: { folder: 'layouts', default: 'main' } }
  for (const setUp of [() => {}, (app) => app.set('layout extractScripts', true)]) {
    const theirs = appOf(views, 'ejs', (app) => setUp(app.set('layout', './layouts/main')), ejsLayouts)
    await expectSame(theirs, ours(views, 'ejs', options, setUp), [
      ['home', data],
      ['plain', data],
      ['plain', { title: '&&<>&&side&&<>&&' }],
      ['plain', { ...data, layout: false }],
      ['home', { ...data, layout: 'layouts/wide' }],
      ['home', data, { layout: './layouts/wide.ejs' }],
      ['home', { ...data, extractStyles: true, extractMetas: true, extractScripts: false }],
    ])
  }
})

describe("the data's `layout`", () => {
  const files = {
    'views/home.hbs': 'x',
    'views/named.hbs': '{{!< b}}x',
    'views/private.hbs': 'private',
    'views/layouts/a.hbs': 'a{{{body}}}',
    'views/layouts/b.hbs': 'b{{{body}}}',
    'views/layouts/notes.txt': 'private',
    'views/layouts-old/a.hbs': 'private',
    'outside.hbs': 'private',
  }
  const open = (options = { layouts: { default: 'a' } }) => {
    const root = lay(files)
    return { root, render: ours(join(root, 'views'), 'hbs', options) }
  }

  test("comes before the page's comment", async () => {
    const { render } = open()
    const outputs = await Promise.all([undefined, true, 'a', false].map((layout) => render('named', { layout })))
    expect(outputs).toEqual(['bx', 'bx', 'ax', 'x'])
  })

  test('only picks a template in the folder', async () => {
    const { root, render } = open()
    const names = ['private', '../private', '../../outside', join(root, 'outside.hbs'), '../layouts-old/a', 'notes.txt']
    for (const layout of [...names, '.', '..', 'a\0', '__proto__', 'x'.repeat(5000)])
      await expect(render('home', { layout })).rejects.toThrow('which is no template in')
    await expect(render('home', { layout: ['a'] })).rejects.toThrow('must be the name of a layout')
  })

  test('is data like any other without the option', async () => {
    expect(await open({}).render('home', { layout: ['a'] })).toBe('x')
  })

  test('finds a new layout and an edit while the view cache is off', async () => {
    const { root, render } = open()
    expect(await render('home')).toBe('ax')
    write(root, { 'views/layouts/a.hbs': '{{!< c}}A{{{body}}}', 'views/layouts/c.hbs': 'c{{{body}}}' })
    expect([await render('home'), await render('home', { layout: 'c' })]).toEqual(['cAx', 'cx'])
  })
})

test('the Node engine gives a file its layout, and a string only the one that it names', async () => {
  const root = lay({ 'home.ejs': '<%- include("part") %>', 'layouts/a.ejs': '(<%- body %>\n<%= fail?.() %>)' })
  const engine = createEngine({ root, dialect: 'ejs', layouts: { default: 'a' } })
  engine.register('part', 'x')
  expect(engine.renderFile('home', { layout: false })).toBe('(x\n)')
  expect(await engine.renderFileAsync('home')).toBe('(x\n)')
  expect([engine.render('y'), engine.render('<%#< a %>y')]).toEqual(['y', '(y\n)'])
  expect(() => engine.renderFile('home', { fail: () => JSON.parse('') })).toThrow(/a\.ejs:2/)
})
