import { readFileSync } from 'node:fs'
import type { Dependencies } from '../dependencies.ts'
import { kindOf } from '../paths.ts'
import { entriesOf, foldersIn } from '../tree.ts'
import { templateOf } from './files.ts'

function once(read: (path: string) => string): (path: string) => string {
  const known = new Map<string, string>()
  return (path) => {
    const found = known.get(path) ?? read(path)
    known.set(path, found)
    return found
  }
}

/**
 * Gives the state of everything in a set of dependencies, reading each thing once. Contents are compared and not times,
 * which can be the same for two edits.
 */
export function createStamper(): (dependencies: Dependencies) => string[] {
  const file = once((path) => (kindOf(path) === 'file' ? readFileSync(path, 'latin1') : '\0'))
  const folder = once((path) =>
    entriesOf(path)
      .flatMap(({ name }) => (templateOf(name) ? [] : name))
      .join('/'),
  )
  const tree = once((path) => foldersIn(path).map(folder).join('\0'))
  return ({ files, folders, trees }) => [...[...files].map(file), ...[...folders].map(folder), ...[...trees].map(tree)]
}
