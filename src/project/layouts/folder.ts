import { dirname } from 'node:path'
import { nearest } from '../../compiler/diagnostics/nearest.ts'
import { extensionOf, familyOf, type DialectChoice } from '../../dialects/table.ts'
import { OptionError } from '../../options/checks.ts'
import type { Dependencies } from '../dependencies.ts'
import { fileKey, type Folders } from '../folders.ts'
import { absolute, isInside, kindOf, real } from '../paths.ts'
import type { Selection } from '../selection.ts'

/** The templates that may serve as layouts. */
export interface LayoutFolder {
  path: string
  /** Only ever a file inside the folder, so the name may come from data. */
  find(name: string): string | undefined
  /** A name to suggest in place of one that was not found. */
  near(name: string): string | undefined
}

export interface FolderSurroundings {
  cwd: string
  roots: string[]
  selection: Selection
  folders: Folders
  dependencies: Dependencies
}

function locateFolder(written: string, cwd: string, roots: string[]): string {
  const candidates = [...new Set([cwd, ...roots].map((base) => absolute(base, written)))]
  const found = candidates.find((path) => kindOf(path) === 'folder')
  if (!found)
    throw new OptionError(`The option \`layouts.folder\` names ${candidates.join(' or ')}, which is not a folder.`)
  return found
}

/** Where two layouts have one name, the one in `choice` wins. */
export function openLayoutFolder(written: string, choice: DialectChoice, around: FolderSurroundings): LayoutFolder {
  const { cwd, roots, selection, folders, dependencies } = around
  const linked = locateFolder(written, cwd, roots)
  const path = real(linked)
  const dialectOf = (file: string): DialectChoice | undefined => selection.dialectOf(real(file))

  function templatesIn(folder: string): [key: string, file: string][] {
    if (kindOf(folder) !== 'folder') return []
    dependencies.folders.add(folder)
    return [...folders.list(folder).files]
      .map(([key, name]): [string, string] => [key, `${folder}/${name}`])
      .filter(([, file]) => dialectOf(file))
  }

  const withoutExtension = (key: string): string => key.slice(0, key.length - extensionOf(key).length)

  function fileAt(target: string): string | undefined {
    const wanted = target.slice(target.lastIndexOf('/') + 1)
    const files = templatesIn(dirname(target))
      .filter(([key]) => key === fileKey(wanted) || withoutExtension(key) === wanted.normalize())
      .map(([, file]) => file)
    return files.find((file) => familyOf(dialectOf(file) ?? choice) === familyOf(choice)) ?? files[0]
  }

  return {
    path,
    find(name) {
      // hbs and express-ejs-layouts name a layout from the views: `layouts/admin`.
      for (const base of name.includes('\0') ? [] : [path, ...roots, dirname(linked)]) {
        const target = absolute(base, name)
        const file = [path, linked].some((folder) => isInside(folder, dirname(target))) && fileAt(target)
        if (file) return real(file)
      }
      return undefined
    },
    near: (name) =>
      nearest(
        name,
        templatesIn(path).map(([key]) => withoutExtension(key)),
      ),
  }
}
