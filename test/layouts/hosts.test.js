import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { builtUrl } from '../support/built.js'
import { lay } from '../support/files.js'
import { sync } from '../types/sync.js'

const files = {
  'home.ejs': '<%= heading %><%- contentFor("side") %>side',
  'layouts/main.ejs': '<%= title %>[<%- body %>]<%- defineContent("side") %>',
}

test('the command line renders a page in its layout', () => {
  const args = ['render', 'home.ejs', 'title=T', 'heading=H', '--layouts', 'default=main']
  const main = fileURLToPath(builtUrl('src/cli/main.js'))
  expect(String(execFileSync(process.execPath, [main, ...args], { cwd: lay(files) }))).toBe('T[H]side')
})

test("a page's type has the keys of its layout, but not those that the layout is given", async () => {
  const root = lay(files)
  await sync(root, { layouts: { default: 'main' } })
  const declaration = readFileSync(join(root, 'home.d.ejs.ts'), 'utf8')
  expect(/type Data = \{([^}]*)\}/.exec(declaration)[1].match(/\w+(?=\??:)/g)).toEqual(['heading', 'title'])
})
