import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeInBrowser } from '../support/browser.js'
import { serve } from '../support/dev-server.js'
import { lay, write } from '../support/files.js'

const files = {
  'index.html': '<!doctype html><p>home</p><script type="module">document.title = "inline"</script>',
  'about/team.dust': '{>"../parts/layout"/}{<body}{>"../parts/card.ejs"/}{/body}',
  'blog/index.ejs': '<!doctype html><p><%= loud(t("blog")) %></p>',
  'parts/layout.dust': '<!doctype html><p>layout {+body/}</p>',
  'parts/card.ejs': '<%= t("card") %>',
  'helpers.ts': 'import { mark } from "./mark.ts"\nexport const loud = (text: string) => text + mark',
  'mark.ts': 'export const mark = "!"',
  'locales/en.json': '{ "blog": "blog", "card": "card" }',
}

const options = {
  dialects: { 'index.html': 'ejs' },
  helpers: './helpers.ts',
  locales: 'locales/*.json',
  pages: { files: ['index.html', 'about/*', 'blog/*.ejs'], data: { user: {} } },
}

describeInBrowser('pages on the dev server', (open) => {
  /** Opens a tab for each path. `loads` lists the paths that have been loaded since. */
  async function visit(paths, more, config, given = options) {
    const root = lay({ ...files, ...more })
    const { url, logs } = await serve(root, given, config)
    const [tabs, loads] = [{}, []]
    for (const path of paths) {
      const tab = (tabs[path] = await open())
      await tab.goto(url + path)
      tab.on('request', (request) => request.isNavigationRequest() && loads.push(path))
    }
    return { root, url, logs, tabs, loads }
  }

  test.each(['/', '/shop/'])(
    'an edit reloads the pages that it changes, and only those, with base %s',
    async (base) => {
      const team = ['about/team', 'about/team.html']
      const { root, tabs, loads, logs } = await visit(['', ...team, 'blog/'], {}, { base })
      for (const [file, before, after, paths, shown] of [
        ['index.html', 'home', 'start', [''], 'start'],
        ['parts/card.ejs', '%>', '%> edited', team, 'layout card edited'],
        ['parts/layout.dust', 'layout', 'frame', team, 'frame card edited'],
        ['blog/index.ejs', '<p>', '<p>my ', ['blog/'], 'my blog!'],
        ['mark.ts', '!', '?', ['blog/'], 'my blog?'],
        ['helpers.ts', 'text + mark', 'mark + text', ['blog/'], 'my ?blog'],
        ['locales/en.json', ': "card"', ': "carte"', team, 'frame carte edited'],
        ['about/team.dust', '{/body}', '.{/body}', team, 'frame carte edited.'],
      ]) {
        write(root, { [file]: files[file].replace(before, after) })
        for (const path of paths) await tabs[path].getByText(shown, { exact: true }).waitFor()
        expect([file, ...new Set(loads.splice(0).sort())]).toEqual([file, ...paths])
      }
      expect(logs).toEqual([])
    },
  )

  test.each([
    ['at compile time', 'parts/card.ejs', 'a\n\n<%= ) %>', 'card.ejs:3'],
    ['at render', 'parts/card.ejs', 'a\n<%= user.name.first %>', 'card.ejs:2'],
    ['in a locale', 'locales/en.json', '{\n"card": }', 'en.json:2'],
  ])('a fault %s opens the overlay at its line, until it is mended', async (_, file, text, place) => {
    const { root, tabs } = await visit(['about/team'])
    const tab = tabs['about/team']
    write(root, { [file]: text })
    expect(await tab.locator('vite-error-overlay .file').innerText()).toContain(place)
    expect(await tab.locator('vite-error-overlay .frame').innerText()).toContain(text.split('\n').at(-1))
    write(root, files)
    await tab.getByText('layout card', { exact: true }).waitFor()
    expect(await tab.locator('vite-error-overlay').count()).toBe(0)
  })

  test('an edit to a layout reloads the pages whose data chose it', async () => {
    const site = {
      'a.hbs': 'a',
      'b.hbs': 'b',
      'layouts/main.hbs': '<p>{{{body}}}</p>',
      'layouts/wide.hbs': '<p>{{{body}}}</p>',
    }
    const pages = { files: '*.hbs', data: (path) => ({ layout: path === '/b.html' ? 'wide' : undefined }) }
    const { root, tabs, loads } = await visit(['a', 'b'], site, {}, { layouts: { default: 'main' }, pages })
    for (const [layout, path] of [
      ['wide', 'b'],
      ['main', 'a'],
    ]) {
      write(root, { [`layouts/${layout}.hbs`]: '<p>new {{{body}}}</p>' })
      await tabs[path].getByText(`new ${path}`).waitFor()
      expect([...new Set(loads.splice(0))]).toEqual([path])
    }
  })

  test('a fault in a helper leaves the other pages alone', async () => {
    const { root, tabs, loads } = await visit(['', 'blog/'])
    write(root, { 'mark.ts': '\nexport const mark = ;' })
    expect(await tabs['blog/'].locator('vite-error-overlay .message-body').innerText()).toContain('mark.ts:2')
    write(root, { 'mark.ts': 'export const mark = "."' })
    await tabs['blog/'].getByText('blog.', { exact: true }).waitFor()
    expect([await tabs[''].locator('vite-error-overlay').count(), loads.includes('')]).toEqual([0, false])
  })

  test('pages and partials come and go with no restart', async () => {
    const { root, url, tabs } = await visit([''])
    const tab = tabs['']
    write(root, { 'about/new.ejs': '<%- include("../parts/late") %>' })
    await tab.goto(`${url}about/new`)
    await tab.locator('vite-error-overlay .window').waitFor()
    write(root, { 'parts/late.ejs': '<p>late</p>' })
    await tab.getByText('late', { exact: true }).waitFor()
    rmSync(join(root, 'about/new.ejs'))
    await tab.getByText('home').waitFor()
  })

  test('inline scripts and styles find their files', async () => {
    const { tabs, logs } = await visit(['blog/inline'], {
      'blog/inline.ejs': `<!doctype html><p></p><%- include("../parts/inline") %><script type="module">
        import own from '<%= "./own.js" %>'
        import kit from 'kit'
        document.querySelector('p').append(own, kit)</script>`,
      'parts/inline.ejs': `<style>@import './a.css';</style><script type="module">import './a.js'</script>`,
      'parts/a.css': 'p { color: rgb(1, 2, 3) }',
      'parts/a.js': 'document.querySelector("p").append("a")',
      'blog/own.js': 'export default "b"',
      'node_modules/kit/package.json': '{ "name": "kit" }',
      'node_modules/kit/index.js': 'module.exports = "c"',
    })
    const text = tabs['blog/inline'].getByText('abc')
    expect(await text.evaluate((element) => getComputedStyle(element).color)).toBe('rgb(1, 2, 3)')
    expect(logs).toEqual([])
  })
})
