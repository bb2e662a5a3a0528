import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { dialectNames } from '../../src/dialects/table.ts'
import { describeInBrowser } from '../support/browser.js'
import { bundlers } from '../support/bundlers.js'
import { lay } from '../support/files.js'
import { editorOf, playground, serveBuilt, visit } from '../support/playground.js'

describeInBrowser("the built playground under script-src 'self'", (open) => {
  let server
  beforeAll(async () => {
    server = await serveBuilt()
  })
  afterAll(() => server?.close())

  async function openEditor(dialect) {
    const page = await open()
    const complaints = await visit(page, `${server.url}editor.html`)
    const editor = editorOf(page)
    await editor.choose(dialect)
    return { page, editor, complaints }
  }

  test('builds with no warning', () => expect(server.warnings).toEqual([]))

  test.each(['', 'editor.html'])('/%s has the policy in force, and fits a phone', async (path) => {
    const page = await open({ viewport: { width: 340, height: 700 } })
    await page.goto(server.url + path)
    await page.locator('.product, #size').first().waitFor()
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340)
    await expect(page.addScriptTag({ content: 'document.title = "ran"' })).rejects.toThrow(/script-src 'self'/)
  })

  describe('the shop', () => {
    test('shows with scripts off, as its script would draw it', async () => {
      const [still, live] = [await open({ javaScriptEnabled: false }), await open()]
      await still.goto(server.url)
      expect(await still.locator('.product h2').allInnerTexts()).toHaveLength(8)
      await live.goto(`${server.url}?q=mug`)
      expect(await live.locator('.product').count()).toBe(2)
      await live.getByRole('searchbox').fill('')
      expect(await live.innerHTML('#shop')).toBe(await still.innerHTML('#shop'))
    })

    test('searches, prints a query as text, and finds it again after a reload', async () => {
      const page = await open()
      const complaints = await visit(page, server.url)
      const names = () => page.locator('.product h2').allInnerTexts()
      expect(await names()).toHaveLength(8)
      await page.getByRole('searchbox').fill('Moss bowl')
      expect(await names()).toEqual(['Salad bowl'])

      const query = '"><b>urn</b>'
      await page.getByRole('searchbox').fill(query)
      await page.reload()
      expect(await page.getByRole('searchbox').inputValue()).toBe(query)
      expect(await page.locator('q').allInnerTexts()).toEqual([query, query])
      expect(await names()).toEqual([])
      await page.getByRole('button', { name: 'Show everything' }).click()
      expect(await names()).toHaveLength(8)
      expect(complaints).toEqual([])
    })

    test('fills the basket by keyboard until the stock runs out', async () => {
      const page = await open()
      await page.goto(`${server.url}?q=teapot`)
      await page.getByRole('searchbox').focus()
      for (const key of ['Tab', 'Enter', 'Enter', 'Enter']) await page.keyboard.press(key)
      expect(await page.innerText('#basket')).toBe('Basket: 2 pieces, €136.00')
      expect(await page.innerText(':focus')).toContain('Sold out')
    })
  })

  describe('the editor', () => {
    test('renders the example of every dialect', async () => {
      const { page, editor, complaints } = await openEditor('dust')
      expect(await page.locator('#dialects label').allInnerTexts()).toEqual(dialectNames)
      for (const dialect of dialectNames) {
        await editor.choose(dialect)
        const [heading] = Object.values(JSON.parse(readFileSync(join(playground, `editor/examples/${dialect}.json`))))
        expect(await editor.problems(), dialect).toBe('No problems')
        expect((await editor.result()).toLowerCase()).toContain(heading.toLowerCase())
      }
      expect(complaints).toEqual([])
    })

    test('follows edits with the result, the module and its runtime functions', async () => {
      const { page, editor } = await openEditor('handybars')
      await editor.write('<p>{{slugify name}} {{name}}</p>', '{ "name": "<A> b" }')
      expect(await editor.result()).toBe('a-b <A> b')
      expect(await editor.box('Emitted module').innerText()).toMatch(/^import \{.*kitSlugify/)
      const functions = await page.locator('#runtime code').allInnerTexts()
      expect(functions).toEqual(expect.arrayContaining(['kitSlugify', 'escape']))
      expect(functions).not.toContain('kitSort')
      await page.getByRole('radio', { name: 'HTML' }).check()
      expect(await editor.box('Rendered HTML').innerText()).toBe('<p>a-b &lt;A&gt; b</p>')
    })

    test.each(['dust', 'handybars', 'ejs'])('gives a size for %s within a tenth of a real bundle', async (dialect) => {
      const { page } = await openEditor(dialect)
      const [gzipped, minified] = (await page.innerText('#size')).replaceAll(',', '').match(/\d+/g)
      const file = `${dialect}.${dialect}`
      const root = lay({
        [file]: readFileSync(join(playground, 'editor/examples', file)),
        'main.js': `export { default } from './${file}'`,
      })
      const { code } = await bundlers.esbuild(root, 'main.js', {}, { minify: true })
      expect(Math.abs(gzipped / gzipSync(code).length - 1)).toBeLessThan(0.1)
      expect(Math.abs(minified / Buffer.byteLength(code) - 1)).toBeLessThan(0.1)
    })

    test('shows each kind of problem at its place, until it is mended', async () => {
      const { page, editor } = await openEditor('dust')
      for (const [dialect, template, data, message, pane, marked] of [
        ['dust', 'a\n  {#list}', '{}', /^Error page.dust:2:3 .*never closed/, '#template', '{#list'],
        ['dust', 'row\n{>row/}', '{}', /^Error page.dust:2:3 .*only one file/, '#template', 'row'],
        ['blue', '\n\n<% null.x %>', '{}', /^Error page.tpl:3:\d+ While rendering: TypeError/, '#template', 'x'],
        ['blue', '\n<%= 1 | upprcase %>', '{}', /^Warning page.tpl:2:9 .*"uppercase"/, '#template', 'upprcase'],
        ['blue', 'a', '{\n"a": yes }', /^Error data.json:2:6 .*not valid JSON/, '#data', 'yes'],
        ['blue', 'a', '{"a": 1\n "b": 2}', /^Error data.json:2:2 /, '#data', '"b'],
      ]) {
        await editor.choose(dialect)
        await editor.write(template, data)
        expect(await editor.problems()).toMatch(message)
        expect((await page.locator(`${pane} .cm-lintRange`).allInnerTexts()).join('')).toContain(marked)
        await page.locator('#problems button').press('Enter')
        expect(await page.locator(`${pane} .cm-content:focus .cm-activeLine`).innerText()).toContain(marked)
      }
      await editor.write('mended', '{}')
      expect([await editor.problems(), await editor.result()]).toEqual(['No problems', 'mended'])
      expect(await page.locator('.cm-lintRange, .stale').count()).toBe(0)
    })

    test.each(['a promise', 'a stream'])('renders %s, and reports what strict finds in it', async (label) => {
      const { page, editor } = await openEditor('ejs')
      await page.getByLabel('Returns').selectOption({ label })
      await editor.write('<%= await Promise.resolve("é") %>\n<%= absent %>')
      expect(await editor.result()).toBe('é')
      await page.getByLabel('Strict').check()
      await editor.settled()
      expect(await editor.problems()).toMatch(/^Error page.ejs:2:\d+ .*"absent" is missing/)
    })

    test('escapes by context once that is switched on', async () => {
      const { page, editor } = await openEditor('ejs')
      await editor.write('<p id=<%= id %>>a</p>', '{ "id": "b hidden" }')
      expect(await editor.problems()).toContain('contextual: true')
      await page.getByLabel('Escape by context').check()
      await editor.settled()
      expect([await editor.problems(), await editor.result()]).toEqual(['No problems', 'a'])
    })

    test('stops an endless loop, and keeps the text through that, another dialect and a reload', async () => {
      const { page, editor } = await openEditor('ejs')
      const endless = '<% while (true) {} %>'
      await editor.write(endless, '{ "n": 7 }')
      expect(await editor.problems()).toContain('Rendering was stopped')
      await editor.choose('ode')
      expect(await editor.result()).toContain('Leek & barley soup')
      await editor.choose('ejs')
      await page.reload()
      expect(await editor.box('Template').innerText()).toBe(endless)
      await editor.write('<%= n %>')
      expect(await editor.result()).toBe('7')

      await page.getByRole('button', { name: 'Restore example' }).click()
      await editor.settled()
      expect(await editor.result()).toContain('broad beans')
    })

    test('cuts a huge result short', async () => {
      const { editor } = await openEditor('ejs')
      await editor.write('<%= "ab ".repeat(1e6) %>')
      expect(await editor.problems()).toContain('The result has 3000000 characters. Only the first 200000')
    })

    test('runs templates in a worker with no origin, and shows the result in a sandboxed frame', async () => {
      const { page, editor } = await openEditor('ejs')
      await editor.write('<p><%= globalThis.origin %> <%= typeof globalThis.document %></p>')
      expect(await editor.result()).toBe('null undefined')
      expect(await page.getAttribute('#preview iframe', 'sandbox')).toBe('')
    })
  })
})
