import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, createLogger, createServer, preview } from 'vite'
import { builtPackage } from './built.js'

export const playground = join(builtPackage(), 'playground')

const local = { host: '127.0.0.1', port: 0 }

/** `start` gets settings for Vite and an empty folder. The result has the server's `url`, its `warnings` and `close`. */
async function serve(root, start) {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'))
  const warnings = []
  const note = (message) => warnings.push(message)
  const customLogger = { ...createLogger('silent'), warn: note, warnOnce: note, error: note }
  const server = await start({ root, customLogger, logLevel: 'warn', cacheDir: join(folder, 'cache') }, folder)
  async function close() {
    await server.close()
    rmSync(folder, { recursive: true, force: true })
  }
  return { url: server.resolvedUrls.local[0], warnings, close }
}

export const serveSource = (root = playground) =>
  serve(root, async (settings) => (await createServer({ ...settings, server: local })).listen())

/** Every response has the policy, those for workers too. */
export const serveBuilt = () =>
  serve(playground, async (settings, folder) => {
    const config = { ...settings, build: { outDir: join(folder, 'dist'), emptyOutDir: true } }
    await build(config)
    return preview({ ...config, preview: { ...local, headers: { 'Content-Security-Policy': "script-src 'self'" } } })
  })

/** Goes to `url`, and gives a list that gathers errors, policy violations and requests to other hosts. */
export async function visit(page, url) {
  const complaints = []
  page.on('pageerror', (error) => complaints.push(error.message))
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()))
  page.on('request', (request) => {
    const { protocol, host } = new URL(request.url())
    if (protocol.startsWith('http') && host !== new URL(url).host) complaints.push(request.url())
  })
  await page.goto(url)
  return complaints
}

/** The second page. Each action waits until the page has nothing left to do. */
export function editorOf(page) {
  const settled = () =>
    page.waitForFunction(
      () => document.querySelector('#problems[aria-busy]') && !document.querySelector('[aria-busy=true]'),
    )
  const box = (name) => page.getByRole('textbox', { name, exact: true })
  async function enter(name, text) {
    await box(name).press('ControlOrMeta+a')
    await page.keyboard.insertText(text)
  }
  return {
    settled,
    box,
    enter,
    async choose(dialect) {
      await page.getByRole('radio', { name: dialect, exact: true }).check()
      await settled()
    },
    async write(template, data) {
      if (data !== undefined) await enter('Data', data)
      await enter('Template', template)
      await settled()
    },
    result: () => page.frameLocator('#preview iframe').locator('body').innerText(),
    problems: () => page.locator('#problems').innerText(),
  }
}
