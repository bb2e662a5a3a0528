import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { afterAll, beforeAll, describe, onTestFinished, test } from 'vitest'

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']
const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))

export const chromiumPath = [process.env.CHROMIUM_PATH, ...onPath].find((path) => path && existsSync(path))

const absent = 'no Chromium was found. Put it on PATH or set CHROMIUM_PATH.'

/** Tests that need a browser. `define` gets a function that opens a page for the running test. */
export function describeInBrowser(title, define) {
  if (!chromiumPath && process.env.CI) {
    test(title, () => Promise.reject(new Error(`Cannot run the browser tests: ${absent}`)))
    return
  }
  if (!chromiumPath) process.stderr.write(`Skipped the browser tests "${title}": ${absent}\n`)
  describe.skipIf(!chromiumPath)(title, () => {
    let browser
    beforeAll(async () => {
      const { chromium } = await import('playwright-core')
      browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] })
    })
    afterAll(() => browser?.close())
    define(async (options) => {
      const page = await browser.newPage(options)
      onTestFinished(() => page.context().close())
      return page
    })
  })
}
