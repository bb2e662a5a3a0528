// Builds the site in the working folder for pages.js, and prints the time from loading the plugin to the last file.
import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'vite'

const [name, url] = process.argv.slice(2)

const items = Array.from({ length: 12 }, (_, id) => ({ id, name: `Tea & cake ${id}`, isNew: id % 3 === 0 }))
const data = (path) => ({ title: path, items })
const listed = { rollupOptions: { input: readdirSync('pages').map((file) => resolve('pages', file)) } }

const configs = {
  ours: (plugin) => ({
    plugins: [
      plugin({ dialects: { '*.html': 'handlebars' }, partials: 'parts', pages: { files: 'pages/*.html', data } }),
    ],
  }),
  handlebars: (plugin) => ({ plugins: [plugin({ partialDirectory: resolve('parts'), context: data })], build: listed }),
  plain: () => ({ build: listed }),
}

const [start, before] = [performance.now(), process.cpuUsage()]
await build({ configFile: false, logLevel: 'error', ...configs[name](url && (await import(url)).default) })
const { user, system } = process.cpuUsage(before)
console.log(JSON.stringify({ wall: performance.now() - start, cpu: (user + system) / 1000 }))
