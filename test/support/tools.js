import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const cache = join(import.meta.dirname, '../../node_modules/.cache/tools')

/** The folder of a package that only slow tests need. It is installed apart from the project's own, and kept. */
export function tool(name, version) {
  const cwd = join(cache, `${name}-${version}`)
  if (!existsSync(join(cwd, 'package-lock.json'))) {
    mkdirSync(cwd, { recursive: true })
    writeFileSync(join(cwd, 'package.json'), '{}')
    execFileSync('npm', ['install', '--no-audit', '--no-fund', `${name}@${version}`], { cwd, stdio: 'pipe' })
  }
  return join(cwd, 'node_modules', name)
}
