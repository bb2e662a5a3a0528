import { readdirSync, type Dirent } from 'node:fs'

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch {
    return []
  }
}

/** The folder and those below it, but for the ones that a glob does not enter. */
export function foldersIn(tree: string): string[] {
  const folders = [tree]
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      if (entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
        folders.push(`${folder}/${entry.name}`)
    }
  }
  return folders
}
