// For tests that need the package as it is published: a child process, a bundler, tsc. Others import the source.
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { buildIfStale } from '../../.ci/fresh.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))
let isChecked = false

/** The package's folder, with a dist/ that is as new as the source. */
export function builtPackage() {
  if (!isChecked) buildIfStale()
  isChecked = true
  return root
}

export const builtFile = (path) => join(builtPackage(), 'dist', path)

export const builtUrl = (path) => pathToFileURL(builtFile(path)).href

export const importEntry = (name) => import(builtUrl(`src/entries/${name}.js`))
