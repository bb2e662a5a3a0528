import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { kindOf } from './paths.ts'

export interface Listing {
  /** From a name, composed and with its extension in lower case, to the name on disk. */
  files: Map<string, string>
  folders: string[]
}

export interface Folders {
  list(folder: string): Listing
  /** The folder and each above it, up to the nearest that has a package.json. */
  upFrom(folder: string): string[]
}

/** macOS may store an accent as a letter and a mark, where an editor writes one character. */
export const fileKey = (name: string): string =>
  name.normalize().replace(/(?:\.ongine)?\.[^.]*$/i, (extension) => extension.toLowerCase())

function read(folder: string): Listing {
  const listing: Listing = { files: new Map(), folders: [] }
  if (kindOf(folder) !== 'folder') return listing
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const kind = entry.isSymbolicLink() ? kindOf(`${folder}/${entry.name}`) : entry.isDirectory() ? 'folder' : 'file'
      if (kind === 'folder') listing.folders.push(entry.name)
      else if (kind && (entry.name === fileKey(entry.name) || !listing.files.has(fileKey(entry.name))))
        listing.files.set(fileKey(entry.name), entry.name)
    }
  } catch {
    // A folder that we may not read holds no partial of ours.
  }
  return listing
}

/** Reads each folder once. */
export function createFolders(): Folders {
  const listings = new Map<string, Listing>()
  const list = (folder: string): Listing => {
    const listing = listings.get(folder) ?? read(folder)
    listings.set(folder, listing)
    return listing
  }
  const upFrom = (folder: string): string[] =>
    list(folder).files.has('package.json') || dirname(folder) === folder
      ? [folder]
      : [folder, ...upFrom(dirname(folder))]
  return { list, upFrom }
}
