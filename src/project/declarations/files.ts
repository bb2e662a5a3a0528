import { readFileSync, lstatSync } from 'node:fs'
import { header } from '../../compiler/types/declaration.ts'
import { real } from '../paths.ts'
import { entriesOf, foldersIn } from '../tree.ts'

const lastExtension = /\.([^./]+)$/

/** Where TypeScript looks for the types of a file that it cannot read: `page.d.dust.ts` for `page.dust`. */
export const declarationOf = (template: string): string | undefined =>
  lastExtension.test(template) ? template.replace(lastExtension, '.d.$1.ts') : undefined

/** The reverse of `declarationOf`; `undefined` for a file that is not named like a declaration. */
export function templateOf(declaration: string): string | undefined {
  const [, stem, extension] = /^(.*)\.d(\.[^./]+)\.ts$/.exec(declaration) ?? []
  return stem && stem + extension
}

/** Symbolic links are left out: TypeScript looks beside the real file. */
export function filesBelow(folders: string[]): string[] {
  const all = new Set(folders.flatMap((folder) => foldersIn(real(folder))))
  const filesIn = (folder: string): string[] =>
    entriesOf(folder).flatMap((entry) => (entry.isFile() ? `${folder}/${entry.name}` : []))
  return [...all].flatMap(filesIn).sort()
}

export type Existing = { owner: 'nobody' | 'user' } | { owner: 'us'; text: string }

/** Line endings are evened out, since git may have changed them. */
export function inspect(declaration: string): Existing {
  const stats = lstatSync(declaration, { throwIfNoEntry: false })
  if (!stats) return { owner: 'nobody' }
  const text = stats.isFile() ? readFileSync(declaration, 'utf8').replaceAll('\r\n', '\n') : ''
  return text.startsWith(header) ? { owner: 'us', text } : { owner: 'user' }
}
