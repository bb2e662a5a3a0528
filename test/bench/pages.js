// `node test/bench/pages.js` builds one Handlebars site at several sizes, each time in a new process.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { loadavg } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { builtUrl } from '../support/built.js'
import { write } from '../support/files.js'
import { tool } from '../support/tools.js'
import { here, inFolder } from './bundle.js'
import { median } from './timing.js'

const shared = {
  'parts/layout.hbs': `<!doctype html><html lang="en"><head>{{> head}}</head><body>{{> nav}}{{> @partial-block}}</body></html>`,
  'parts/head.hbs': `<title>{{title}}</title><link rel="stylesheet" href="/site.css"><script type="module" src="/main.js"></script>`,
  'parts/nav.hbs': `<nav><img src="/logo.png" alt="">{{#each items}}<a href="/{{id}}">{{name}}</a>{{/each}}</nav>`,
  'parts/card.hbs': `<li class="{{#if isNew}}new{{else}}old{{/if}}"><h2>{{name}}</h2></li>`,
  'site.css': 'body { margin: 0 }',
  'main.js': 'console.log(location.href)',
  'logo.png': 'x'.repeat(5000),
}

const page = (index) =>
  `{{#> layout}}<h1>Page ${index}: {{title}}</h1><p>${'Plain text, as most of a page is. '.repeat(40)}</p><ul>{{#each items}}{{> card}}{{/each}}</ul>{{/layout}}`

function build(root, name, plugin = '') {
  const run = execFileSync(process.execPath, [join(here, 'pages-build.js'), name, plugin], { cwd: root })
  return { ...JSON.parse(run), html: readFileSync(join(root, 'dist/pages/0.html'), 'utf8') }
}

/** `plain` is Vite alone, on the same pages already rendered. */
function measureSize(count, rounds) {
  const theirs = pathToFileURL(join(tool('vite-plugin-handlebars', '2.0.3'), 'dist/index.js')).href
  const pagesOf = (text) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`pages/${at}.html`, text(at)]))
  return inFolder({}, (root) =>
    inFolder({}, (plain) => {
      write(root, { ...shared, ...pagesOf(page) })
      const body = /<body>.*/s.exec(build(root, 'ours', builtUrl('src/entries/vite.js')).html)[0]
      const rendered = `<!doctype html><html lang="en"><head>${shared['parts/head.hbs']}</head>${body.replace(/\/assets\/logo[^"]*/, '/logo.png')}`
      write(plain, { ...shared, ...pagesOf(() => rendered) })
      const runs = Array.from({ length: rounds }, () => ({
        ours: build(root, 'ours', builtUrl('src/entries/vite.js')),
        handlebars: build(root, 'handlebars', theirs),
        plain: build(plain, 'plain'),
      }))
      if (runs[0].ours.html !== runs[0].handlebars.html) throw new Error('The two plugins built different pages.')
      const of = (name, clock) => Math.round(median(runs.map((run) => run[name][clock])))
      return Object.fromEntries(
        Object.keys(runs[0]).map((name) => [name, { wall: of(name, 'wall'), cpu: of(name, 'cpu') }]),
      )
    }),
  )
}

/** Milliseconds on the clock and of CPU time, by the number of pages and by plugin. */
export async function measurePages(counts = [50, 500], rounds = 3) {
  const results = {}
  for (const count of counts) results[count] = await measureSize(count, rounds)
  return results
}

export function printPages(results) {
  console.log(
    `\nMilliseconds for Vite to build a site, on the clock (and of CPU time), at a load of ${loadavg()[0].toFixed(1)}:`,
  )
  for (const [count, times] of Object.entries(results)) {
    const cells = Object.entries(times).map(([name, { wall, cpu }]) => `${name} ${wall} (${cpu})`)
    console.log(`${count} pages: ${cells.join('; ')}`)
  }
}

if (process.argv[1] === import.meta.filename) {
  const counts = process.argv.slice(2).map(Number)
  printPages(await measurePages(counts.length ? counts : [50, 250, 500, 1000]))
}
