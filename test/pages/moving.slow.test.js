// The moves that docs/pages.md shows, each beside the plugin that it leaves.
import { expect, test } from 'vitest'
import { layWith, resultOf } from '../support/packages.js'

const moves = {
  'vite-plugin-handlebars@2': {
    files: {
      'index.html': '<html><head></head><body>\n  {{> header}}\n  {{> cards/item name="Tea"}}\n</body></html>',
      'partials/header.hbs': '<h1>{{shout title}}</h1>\n<p>%MODE%</p>\n',
      'partials/cards/item.html': '<li>{{name}} {{@root.title}}</li>\n',
      'helpers.js': 'export const shout = (text) => text.toUpperCase()',
    },
    before: `(await import('vite-plugin-handlebars')).default({
      partialDirectory: process.cwd() + '/partials',
      context: (path) => ({ title: 'A & B ' + path }),
      helpers: { ...(await import('./helpers.js')) },
    })`,
    after: `{
      dialects: { '*.html': 'handlebars' },
      partials: 'partials',
      helpers: './helpers.js',
      pages: { files: 'index.html', data: (path) => ({ title: 'A & B ' + path }) },
    }`,
  },
  'vite-plugin-ejs@2': {
    files: {
      'index.html':
        '<%- include("./parts/head.html") %><%= NODE_ENV %><% if (isDev) { %>dev<% } %><%- include("parts/foot") %>',
      'parts/head.html': '<h1><%= title %></h1>',
      'parts/foot.ejs': '<p><%= title %></p>',
    },
    before: `(await import('vite-plugin-ejs')).ViteEjsPlugin({ title: 'A & B' })`,
    after: `{
      dialects: { '*.html': 'ejs' },
      root: '.',
      pages: { files: 'index.html', data: (path, { mode }) => ({ title: 'A & B', NODE_ENV: mode, isDev: mode === 'development' }) },
    }`,
  },
  'vite-plugin-html@3': {
    files: {
      'index.html': '<html><head><title><%= title %></title></head><body><%= VITE_X %><%- script %></body></html>',
      'main.js': 'console.log(1)',
      '.env': 'VITE_X=x',
    },
    before: `(await import('vite-plugin-html')).createHtmlPlugin({ minify: false, inject: { data: { title: 'A & B', script } } })`,
    after: `{
      dialects: { '*.html': 'ejs' },
      pages: { files: 'index.html', data: (path, { env }) => ({ ...env, title: 'A & B', script }) },
    }`,
  },
}

test.for(Object.keys(moves))('builds the page that %s does', { timeout: 300_000 }, async (peer) => {
  const { files, before, after } = moves[peer]
  const run = `
    import { readFileSync } from 'node:fs'
    import templates from 'unplugin-templates/vite'
    import { build } from 'vite'
    const script = '<script type="module" src="./main.js"></script>'
    async function page(plugin) {
      await build({ logLevel: 'silent', plugins: [plugin] })
      return readFileSync('dist/index.html', 'utf8')
    }
    console.log(JSON.stringify([await page(${before}), await page(templates(${after}))]))`
  const [theirs, ours] = await resultOf(await layWith([peer, 'vite@8', 'ejs@3'], { ...files, 'run.js': run }), [
    'run.js',
  ])
  expect(theirs).toContain('A &amp; B')
  expect(ours).toBe(theirs)
})
