import { realpathSync, statSync } from 'node:fs'
import { dirname, isAbsolute, relative, resolve } from 'node:path'

// Paths are kept with forward slashes, which every bundler and glob library takes on every system.

export const slash = (path: string): string => path.replaceAll('\\', '/')

export const absolute = (...parts: string[]): string => slash(resolve(...parts))

/** Bundlers name a module by its real path, so paths are compared in that form. */
export function real(path: string): string {
  try {
    return slash(realpathSync.native(path))
  } catch {
    return slash(path)
  }
}

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats && (stats.isDirectory() ? 'folder' : 'file')
  } catch {
    return undefined
  }
}

export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`)

export function relativeSpecifier(from: string, to: string): string {
  const path = slash(relative(dirname(from), to))
  return path.startsWith('../') || isAbsolute(path) ? path : `./${path}`
}

/** The path of a file below the first of these folders that holds it. */
export function nameBelow(folders: string[], file: string): string | undefined {
  const folder = folders.find((each) => isInside(each, file))
  return folder && slash(relative(folder, file))
}
