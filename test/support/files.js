import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

export function write(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
}

/** A project in a temporary folder, removed when the running test ends. */
export function lay(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'templates-')))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  write(root, { 'package.json': '{ "type": "module" }', ...files })
  return root
}
