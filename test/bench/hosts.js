import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { tool } from '../support/tools.js'
import { here, inFolder } from './bundle.js'

const timing = readFileSync(join(here, 'timing.js'), 'utf8')

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'))
export const chromiumPath = [process.env.CHROMIUM_PATH, ...onPath].find((path) => path && existsSync(path))

function inProcess(command, flags, args) {
  const program = `${timing}\nconsole.log(JSON.stringify(await raceModules(...${JSON.stringify(args)})))`
  return inFolder({ 'run.mjs': program }, (cwd) => JSON.parse(execFileSync(command, [...flags, 'run.mjs'], { cwd })))
}

/** Each runs `raceModules` in a new process, where no compiler has left its mark on the heap or on a prototype. */
export const hosts = {
  node: (...args) => inProcess(process.execPath, [], args),

  async chromium(...args) {
    const { chromium } = await import('playwright-core')
    const browser = await chromium.launch({ executablePath: chromiumPath, args: ['--disable-gpu', '--disable-quic'] })
    try {
      const page = await browser.newPage()
      return await page.evaluate(
        async ([source, args]) => (await import(`data:text/javascript;base64,${btoa(source)}`)).raceModules(...args),
        [timing, args],
      )
    } finally {
      await browser.close()
    }
  },

  bun: (...args) => inProcess(join(tool('bun', '1'), '../.bin/bun'), ['--no-install'], args),
}
