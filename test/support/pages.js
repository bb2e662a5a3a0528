import { build, createLogger } from 'vite'
import { plugin } from './bundlers.js'
import { lay } from './files.js'

/** Builds a site in memory. `read` gives an output file by its path or URL. `config` may be a function of the folder. */
export async function buildSite(files, options, config = {}) {
  const folder = lay(files)
  const { plugins = [], ...given } = typeof config === 'function' ? config(folder) : config
  const warnings = []
  const keep = (message) => warnings.push(message)
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: keep, warnOnce: keep },
    plugins: [await plugin('vite', options), ...plugins],
    ...given,
    build: { write: false, assetsInlineLimit: 0, modulePreload: false, minify: false, ...given.build },
  })
  const texts = new Map(output.map(({ fileName, code, source }) => [fileName, code ?? Buffer.from(source).toString()]))
  const read = (url) => texts.get(decodeURI(url).replace(/^\/|[?#].*/g, ''))
  return { folder, warnings, read, names: [...texts.keys()].sort() }
}

export const urlsIn = (html) =>
  Array.from(html.matchAll(/(?:\b(?:src|srcset|href|content)="?|url\(['"]?)([^"' )>]+)/g), ([, url]) => url)

export async function get(url) {
  const response = await fetch(url, { headers: { accept: 'text/html' } })
  return { status: response.status, html: await response.text() }
}
