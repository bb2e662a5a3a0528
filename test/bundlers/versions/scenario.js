// Runs in a project that has one bundler installed, and prints what came of each step.
import { readFileSync, writeFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { drivers } from './drivers.js'

const name = process.argv[2]
const { default: templates } = await import(`unplugin-templates/${name}`)
const options = { helpers: './helpers.ts', locales: 'locales/*.json', dialects: { 'card.html': 'ejs' } }
const build = (entry, more, ended) => drivers[name](entry, templates({ ...options, ...more }), ended)

async function output(data) {
  const { default: render } = await import(`data:text/javascript;base64,${readFileSync('dist/main.mjs', 'base64')}`)
  return render({ x: '<', kind: 'a', ...data })
}

async function until(read, isDone) {
  for (let tries = 0; ; tries++) {
    const value = await read().catch(String)
    if (isDone(value) || tries > 200) return value
    await sleep(100)
  }
}

const report = {}
await build('entry.js', { escape: false })
report.unescaped = await output()
await build('entry.js')
report.escaped = await output()
report.error = await build('broken.js').catch(({ message }) => message)
report.warnings = await build('broken.js', { missing: 'warn' })

if (name === 'webpack' || name === 'rspack') {
  await build('requires.js')
  report.required = await output()
}

if (name === 'vite') {
  const { createServer } = await import('vite')
  const server = await createServer({
    configFile: false,
    logLevel: 'silent',
    plugins: [templates(options)],
    server: { host: '127.0.0.1', port: 0 },
  })
  await server.listen()
  const rendered = async () => (await server.ssrLoadModule('/views/page.dust')).default({ x: '<', kind: 'a' })
  const get = async (path) => (await fetch(new URL(path, server.resolvedUrls.local[0]))).text()
  const firstImport = async (path) => /from "([^"]+)"/.exec(await get(path))[1]
  report.served = await rendered()
  report.shared = (await server.ssrLoadModule('/ours.hbs')).default({ x: '<' })
  report.packaged = await get(await firstImport(await firstImport('/uses-kit.js')))
  await sleep(300)
  writeFileSync('locales/en.json', '{ "hi": "Hello" }')
  report.edited = await until(rendered, (text) => text.includes('Hello'))
  writeFileSync('locales/en.json', '{ "hi": "Hi" }')
}

await new Promise((ended) => build('entry.js', {}, ended))
await sleep(500)
writeFileSync('views/row-b.dust', 'new')
report.watched = await until(() => output({ kind: 'b' }), Array.isArray)

console.log(JSON.stringify(report))
process.exit()
