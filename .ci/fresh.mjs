import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const lock = join(root, 'node_modules/.cache/build.lock')

const changed = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0

function isStale() {
  const built = changed('dist/runtime/index.js') && changed('dist')
  // A folder's date tells of a file that was removed from it.
  const within = (folder) => readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path))
  const inputs = ['tsconfig.json', '.ci/build.mjs', 'src', 'runtime', ...within('src'), ...within('runtime')]
  return inputs.some((path) => changed(path) > built)
}

function isAbandoned() {
  try {
    process.kill(Number(readFileSync(lock, 'utf8')), 0)
    return false
  } catch (error) {
    return error.code === 'ESRCH'
  }
}

function takeLock() {
  mkdirSync(dirname(lock), { recursive: true })
  for (;;) {
    try {
      return writeFileSync(lock, String(process.pid), { flag: 'wx' })
    } catch (error) {
      if (error.code !== 'EEXIST') throw error
      if (isAbandoned()) rmSync(lock, { force: true })
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
    }
  }
}

/** Builds dist/ if a source is newer. Of several test workers that ask at once, one builds and the others wait. */
export function buildIfStale() {
  takeLock()
  try {
    if (isStale()) execFileSync(process.execPath, ['.ci/build.mjs'], { cwd: root, stdio: 'inherit' })
  } finally {
    rmSync(lock, { force: true })
  }
}
