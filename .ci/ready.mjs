// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0
const run = (command) => execSync(command, { stdio: 'inherit' })

if (!changed('node_modules/.package-lock.json')) run('npm ci --ignore-scripts --include=dev')

const sources = ['src', 'runtime'].flatMap((dir) => readdirSync(dir, { recursive: true }).map((f) => join(dir, f)))
const built = changed('dist/runtime/index.js')
if (sources.some((file) => changed(file) > built)) run('npm run build')
