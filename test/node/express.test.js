import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import express from 'express'
import express4 from 'express4'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { __express, createEngine, localeKey } from '../../src/entries/node.ts'
import { lay, write } from '../support/files.js'

/** An app that renders `/<view>` with the body of the request as its data. */
async function serve(views, { cache = false, engine = __express, extension = 'dust', routes, create = express } = {}) {
  const app = create().engine(extension, engine).set('views', views).set('view engine', extension)
  app.set('view cache', cache).use(express.json())
  routes?.(app)
  app.post(/./, (request, response) => response.render(request.path.slice(1), request.body))
  app.use((error, _request, response, _next) => response.status(500).send(`failed: ${error.message}`))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  const url = `http://127.0.0.1:${server.address().port}`
  const headers = { 'content-type': 'application/json' }
  const render = async (view, data = {}) =>
    (await fetch(`${url}/${view}`, { method: 'POST', headers, body: JSON.stringify(data) })).text()
  return { app, url, render }
}

test('takes views as root, with locals and promises', async () => {
  const root = lay({ 'a/deep/page.dust': '{>layout/}{<main}{site} {late}{/main}', 'b/layout.dust': '[{+main/}]' })
  const { app, render } = await serve(['a', 'absent', 'b'].map((name) => join(root, name)))
  Object.assign(app.locals, { site: '<', late: Promise.resolve('late') })
  expect(await render('deep/page')).toBe('[&lt; late]')
})

test('keeps apps with different views apart', async () => {
  const root = lay({ 'shared/page.dust': '{>logo/}', 'a/logo.dust': 'A', 'b/logo.dust': 'B' })
  for (const name of 'ab') {
    const { render } = await serve([join(root, name), join(root, 'shared')], { cache: true })
    expect(await render('page')).toBe(name.toUpperCase())
  }
})

test.each([{ dialect: 'ejs' }, { dialects: { '**/*.html': 'ejs' } }])('renders .html with %j', async (options) => {
  const root = lay({ 'page.html': "<%- include('a') %>", 'a.html': '<%= x %>' })
  const { render } = await serve(root, { engine: createEngine(options).__express, extension: 'html' })
  expect(await render('page', { x: '<' })).toBe('&lt;')
})

test('works behind a wrapper that loses `this`', async () => {
  const root = lay({ 'a/page.dust': '{>b/}', 'b/b.dust': 'B' })
  const { render } = await serve([join(root, 'a'), join(root, 'b')], { engine: (...args) => __express(...args) })
  expect(await render('page')).toBe('B')
})

test('hands every failure to the error handler, and recovers', async () => {
  const root = lay({ 'bad.dust': '{#a}', 'late.dust': '{late}' })
  const routes = (app) => app.post('/late', (_, response) => response.render('late', { late: Promise.reject() }))
  const { render } = await serve(root, { cache: true, routes })
  expect(await render('bad')).toMatch(/^failed: .*bad\.dust:1:1/)
  expect(await render('late')).toMatch(/^failed: /)
  write(root, { 'bad.dust': 'good' })
  expect(await render('bad')).toBe('good')
})

describe.each([false, true])('with view cache %s', (cache) => {
  test.each([{}, { cache: !cache }, { cache: !cache, settings: { 'view cache': !cache, view: 'x' } }])(
    'edits show only when it is off, whatever the data: %j',
    async (data) => {
      const root = lay({ 'page.dust': '1{>a/}', 'a.dust': 'a' })
      const { render } = await serve(root, { cache })
      expect([await render('page'), await render('page', data)]).toEqual(['1a', '1a'])
      write(root, { 'page.dust': '2{>a/}{>c/}', 'a.dust': 'b', 'c.dust': 'c' })
      expect(await render('page', data)).toBe(cache ? '1a' : '2bc')
    },
  )

  test('no option comes from the data', async () => {
    const root = lay({ 'views/page.ejs': "<%= x %><%- include('a.dust') %><%= t('hi') %>", 'views/a.dust': 'a' })
    write(root, { 'other/a.dust': 'other' })
    const engine = createEngine({ locales: { en: { hi: 'en' }, fr: { hi: 'fr' } } }).__express
    const { render } = await serve(join(root, 'views'), { cache, engine, extension: 'ejs' })
    const other = join(root, 'other')
    const options = { root: other, views: other, escape: false, locale: 'fr', dialect: 'dust', filename: 'x' }
    const settings = { ...options, 'view options': options }
    expect(await render('page', { x: '<', ...settings, settings })).toBe('&lt;aen')
  })
})

describe.each([
  [5, express],
  [4, express4],
])('Express %i', (_, create) => {
  test('takes the locale from a symbol', async () => {
    const engine = createEngine({ locales: { en: { hi: 'Hello' }, fr: { hi: 'Salut' } } }).__express
    const routes = (app) => app.use((_, response, next) => ((response.locals[localeKey] = 'fr'), next()))
    const { render } = await serve(lay({ 'page.ejs': "<%= t('hi') %>" }), { engine, extension: 'ejs', routes, create })
    expect(await render('page')).toBe('Salut')
    expect(await render('page', { _locals: { locale: 'en' } })).toBe('Salut')
  })

  test('a callback that throws is told so, and the process lives on', async () => {
    const logged = new Promise((resolve) => vi.spyOn(console, 'error').mockImplementation(resolve))
    onTestFinished(() => vi.restoreAllMocks())
    const routes = (app) =>
      app.post('/throws', (_, response) =>
        response.render('page', (error) => {
          if (error) response.send(`told: ${error.message}`)
          throw new Error(error ? 'second' : 'first')
        }),
      )
    const { render } = await serve(lay({ 'page.dust': 'page' }), { routes, create })
    expect(await render('throws')).toBe('told: first')
    expect((await logged).message).toBe('second')
    expect(await render('page')).toBe('page')
  })

  test('an exception names the partial and its line', async () => {
    const root = lay({ 'page.ejs': "<%- include('part') %>", 'part.ejs': '\n<%= user.a.b %>' })
    const { render } = await serve(root, { extension: 'ejs', create })
    expect(await render('page', { user: {} })).toMatch(
      /in .*part\.ejs:2:\d+\n {2}from .*page\.ejs:1:[^]*> 2 \| <%= user/,
    )
  })
})

test.each([
  ['dust', '{>"{name}"/}', 'parts/ok'],
  ['dust', '{>"parts/{name}"/}', 'ok'],
  ['dust', '{>"./{name}"/}', 'fine'],
  ['dust', '{>"{name}ret"/}', 'no-sec'],
  ['dust', '{>"{name}/ok"/}', 'parts'],
  ['ejs', '<%- include(name) %>', 'parts/ok'],
  ['ejs', '<%- include(`parts/${name}.dust`) %>', 'ok'],
])('a name from data stays in the views: %s %s', async (extension, page, good) => {
  const inside = ['parts/ok', 'fine', 'no-secret'].map((name) => [`views/${name}.dust`, 'inside'])
  const outside = ['secret', 'private/ok', 'views-old/ok'].map((name) => [`${name}.dust`, 'SECRET'])
  const root = lay({ [`views/page.${extension}`]: page, ...Object.fromEntries([...inside, ...outside]) })
  for (const link of ['link', 'parts/link', 'linkret'])
    symlinkSync(join(root, 'secret.dust'), join(root, `views/${link}.dust`))
  for (const link of ['door', 'parts/door']) symlinkSync(join(root, 'private'), join(root, 'views', link))
  const engine = createEngine({ partials: join(root, 'views/**/*.dust') }).__express
  const { render } = await serve(join(root, 'views'), { engine, extension })
  expect(await render('page', { name: good })).toBe('inside')
  const names = ['secret', 'sec', '../secret', '../../secret', '../sec', '..\\secret', '../secret.dust', 'private']
  names.push('../private', '../views-old', 'link', 'parts/link', 'door', 'door/ok', 'ok\0', '__proto__')
  for (const name of [...names, join(root, 'secret'), join(root, 'secret.dust'), join(root, 'private')])
    expect(await render('page', { name }), name).toMatch(/^failed: Unknown partial/)
})

test('the first bytes reach the client while a later promise is pending', async () => {
  const root = lay({ 'page.dust': '<h1>Now</h1>{>rest/}', 'rest.dust': '<p>{late}</p>' })
  let arrive
  const late = new Promise((resolve) => (arrive = resolve))
  const stream = () => Readable.fromWeb(createEngine().renderFileStream(join(root, 'page.dust'), { late }))
  const { url } = await serve(root, { routes: (app) => app.get('/', (_, response) => stream().pipe(response)) })
  let text = ''
  for await (const piece of (await fetch(url)).body.pipeThrough(new TextDecoderStream())) {
    text += piece
    if (text === '<h1>Now</h1><p>') arrive('Later')
  }
  expect(text).toBe('<h1>Now</h1><p>Later</p>')
})
