import { basename, dirname } from 'node:path'
import { extensionOf, type DialectName } from '../dialects/table.ts'
import { absolute, kindOf } from '../project/paths.ts'
import type { Selection } from '../project/selection.ts'
import { entriesOf } from '../project/tree.ts'

/** Like an error of `node:fs`, so that callers can test its `code`. */
const fileError = (code: string, message: string): Error => Object.assign(new Error(message), { code })

/** The templates that `path` would name with an extension added. Those in `dialect` hide the others. */
function completions(path: string, selection: Selection, dialect: DialectName | undefined): string[] {
  const files = entriesOf(dirname(path))
    .filter(({ name }) => name === basename(path) + extensionOf(name))
    .map(({ name }) => absolute(dirname(path), name))
    .filter((file) => kindOf(file) === 'file')
  const templates = files.filter((file) => selection.dialectOf(file))
  const preferred = templates.filter((file) => selection.dialectOf(file) === dialect)
  const pages = dialect ? files.filter((file) => /\.html?$/i.test(file)) : []
  return [preferred, templates, pages].find(({ length }) => length) ?? []
}

/** The template that was asked for by a path, from the working folder or from a root, with or without its extension. */
export function findFile(path: string, roots: string[], selection: Selection, dialect?: DialectName): string {
  const candidates = [absolute(path), ...roots.map((root) => absolute(root, path))]
  const exact = candidates.find((file) => kindOf(file) === 'file')
  if (exact) return exact
  for (const candidate of candidates) {
    const [found, other] = completions(candidate, selection, dialect)
    if (other) throw fileError('EINVAL', `${path} could be ${found} or ${other}. Add the extension.`)
    if (found) return found
  }
  throw kindOf(path) === 'folder'
    ? fileError('EISDIR', `${absolute(path)} is a folder, not a template.`)
    : fileError('ENOENT', `Cannot find the template ${absolute(path)}.`)
}
