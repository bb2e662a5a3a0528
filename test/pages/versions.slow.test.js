import { expect, test } from 'vitest'
import { layWith, resultOf } from '../support/packages.js'

const files = {
  'index.html': '<p><%= loud(path) %></p>',
  'about/team.hbs': '<p>{{> ../parts/card}} {{text}}</p><script type="module">console.log(1)</script>',
  'parts/card.hbs': '{{loud "card"}}<img src="a.png">',
  'parts/a.png': 'x'.repeat(5000),
  'helpers.ts': 'export const loud = (text: string) => text.toUpperCase()',
  'run.js': `
    import { readFileSync, rmSync, writeFileSync } from 'node:fs'
    import { setTimeout as sleep } from 'node:timers/promises'
    import templates from 'unplugin-templates/vite'
    import { build, createServer } from 'vite'

    const pages = { files: ['index.html', 'about/*'], data: (path) => ({ path, text: '%MODE%' }) }
    const config = (more) => ({
      logLevel: 'silent',
      server: { host: '127.0.0.1', port: 0 },
      plugins: [templates({ dialects: { 'index.html': 'ejs' }, helpers: './helpers.ts', pages })],
      ...more,
    })
    const textOf = (html) => /<p>(.*)<\\/p>/.exec(html)?.[1].replace(/a-[\\w-]+/, 'a-HASH')
    const built = (name) => textOf(readFileSync('dist/' + name + '.html', 'utf8'))
    const result = {}

    await build(config())
    result.built = [built('index'), built('about/team')]

    const server = await (await createServer(config())).listen()
    const get = async (path) => textOf(await (await fetch(server.resolvedUrls.local[0] + path)).text())
    result.served = [await get(''), await get('about/team')]
    await server.close()

    const watcher = await build(config({ build: { watch: {} } }))
    let builds = 0
    watcher.on('event', ({ code, error }) => {
      if (code === 'END') builds++
      if (error) result.error = error.message
    })
    // A watcher may still be starting when its first build ends, so the edit is repeated.
    async function after(edit) {
      for (const before = builds; builds === before; await sleep(1500)) edit()
    }
    await after(() => {})
    await after(() => writeFileSync('helpers.ts', 'export const loud = (text: string) => text + "!"'))
    result.watched = [built('index')]
    await after(() => {
      writeFileSync('about/new.hbs', '<p>new</p>')
      writeFileSync('parts/card.hbs', 'edited')
    })
    result.watched.push(built('about/team'), built('about/new'))
    await after(() => rmSync('about/team.hbs', { force: true }))
    await watcher.close()
    console.log(JSON.stringify(result))`,
}

test.for(['6.0.0', '7', '8'])('pages build, serve and watch in Vite %s', { timeout: 300_000 }, async (version) => {
  expect(await resultOf(await layWith([`vite@${version}`], files), ['run.js'])).toEqual({
    built: ['/INDEX.HTML', 'CARD<img src="/assets/a-HASH.png"> %MODE%'],
    served: ['/INDEX.HTML', 'CARD<img src="/parts/a.png"> %MODE%'],
    watched: ['/index.html!', 'edited %MODE%', 'new'],
  })
})
