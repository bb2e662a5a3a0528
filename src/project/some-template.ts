import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import type { DialectChoice } from '../dialects/table.ts'
import { addNew } from './add-new.ts'
import type { Surroundings } from './file-host.ts'
import type { Folders } from './folders.ts'
import { real } from './paths.ts'
import { isSearched } from './tree.ts'

/** The package that holds the folder, or else the folder above it. Never the whole disk. */
function projectAround(folder: string, folders: Folders): string {
  const top = folders.upFrom(folder).at(-1)
  const home = top && folders.list(top).files.has('package.json') ? top : dirname(folder)
  return dirname(home) === home ? folder : home
}

/** Whether the text of any template of this language passes the test, in the roots or in the project around `folder`. */
export function someTemplate(
  test: (text: string) => boolean,
  folder: string | undefined,
  choice: DialectChoice,
  { selection, folders, roots, dependencies }: Surroundings,
): boolean {
  const seen = new Set<string>()

  function* templatesBelow(base: string): Generator<string> {
    if (!addNew(seen, real(base))) return
    const { files, folders: inner } = folders.list(base)
    for (const name of files.values()) if (selection.dialectOf(`${base}/${name}`) === choice) yield `${base}/${name}`
    for (const name of inner.filter(isSearched)) yield* templatesBelow(`${base}/${name}`)
  }

  const read: string[] = []
  for (const base of folder ? [...roots, projectAround(folder, folders)] : roots) {
    for (const path of templatesBelow(base)) {
      // A yes depends on this file alone, and a no on all of them.
      if (test(readFileSync(path, 'utf8'))) {
        dependencies.files.add(real(path))
        return true
      }
      read.push(path)
    }
  }
  for (const path of read) dependencies.files.add(real(path))
  return false
}
