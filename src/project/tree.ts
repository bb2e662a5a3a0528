import { readdirSync, type Dirent } from 'node:fs'
import { isInside, kindOf, real } from './paths.ts'

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

export const isSearched = (name: string): boolean => name !== 'node_modules' && !name.startsWith('.')

/** The folder and those below it, but for the ones that a glob does not enter. */
export function foldersIn(tree: string): string[] {
  const folders = [tree]
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (entry.isDirectory() && isSearched(entry.name)) folders.push(`${folder}/${entry.name}`)
    }
  }
  return folders
}

export interface Link {
  path: string
  /** The real path of what it leads to. */
  target: string
}

export interface LinkedTree {
  /** Named as they are reached, through the links. */
  folders: string[]
  links: Link[]
}

/** Goes through symbolic links too, but for those that lead back to where it has come from. */
export function walkLinked(tree: string, enters: (name: string) => boolean): LinkedTree {
  const found: LinkedTree = { folders: [], links: [] }
  function visit(folder: string, realFolder: string, crossed: string[]): void {
    found.folders.push(folder)
    for (const entry of entriesOf(folder)) {
      if (entry.isFile() || (entry.isDirectory() && !enters(entry.name))) continue
      const path = `${folder}/${entry.name}`
      if (entry.isDirectory()) visit(path, `${realFolder}/${entry.name}`, crossed)
      if (!entry.isSymbolicLink()) continue
      const target = real(path)
      found.links.push({ path, target })
      const isLoop = [...crossed, realFolder].some((behind) => isInside(target, behind))
      if (!isLoop && enters(entry.name) && kindOf(target) === 'folder') visit(path, target, [...crossed, realFolder])
    }
  }
  visit(tree, real(tree), [])
  return found
}

/** Every folder in which a new file may match a glob. */
export const foldersToWatch = (tree: string): string[] => walkLinked(tree, isSearched).folders
