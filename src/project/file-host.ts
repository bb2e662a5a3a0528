import { basename, dirname, isAbsolute } from 'node:path'
import type { Dialect, Embedded, Host, NamePattern, PartialFile } from '../compiler/dialect.ts'
import { dialectByExtension, extensionOf, familyOf, type DialectChoice } from '../dialects/table.ts'
import { fits } from '../engine/named-host.ts'
import { readTemplate } from './decode.ts'
import type { Dependencies } from './dependencies.ts'
import { canEmbed, isPlainText } from './embed.ts'
import { fileKey, type Folders, type Listing } from './folders.ts'
import { absolute, isInside, kindOf, real } from './paths.ts'
import type { Selection } from './selection.ts'
import { someTemplate } from './some-template.ts'
import { isSearched } from './tree.ts'

export interface Surroundings {
  selection: Selection
  folders: Folders
  roots: string[]
  /** The files that the `partials` option offers under each name. */
  offered: Map<string, string[]>
  dependencies: Dependencies
  specifier(file: string): string
  /** The file behind an alias or a package path. */
  resolve(name: string): string | undefined
  embed(file: string): Embedded
}

/** The names by which data may pick the file `key`, where the name in the template has the extension `ending`. */
type Naming = (key: string, ending: string) => string[]

/** Stands for data in a name. No path can hold it. */
const gap = '\0'

const wholeNames: Naming = (key) => (!key.startsWith('.') && (isPlainText(key) || dialectByExtension(key)) ? [key] : [])

const isRelative = (name: string): boolean => /^\.\.?\//.test(name)

/** Finds partials on disk for the template `file`, which is `undefined` for one given as a string. */
export function createFileHost(
  file: string | undefined,
  choice: DialectChoice,
  dialect: Dialect,
  around: Surroundings,
): Host {
  const { selection, folders, roots, offered, dependencies } = around
  const folder = file && dirname(file)
  const extensions = [...new Set([extensionOf(file ?? '').toLowerCase(), ...dialect.extensions])].filter(Boolean)

  function listAndWatch(path: string): Listing {
    dependencies.folders.add(path)
    return folders.list(path)
  }

  /** The folders to try, in order. `undefined` stands for the `partials` option. */
  function basesFor(name: string, fromData: boolean): (string | undefined)[] {
    if (isRelative(name)) return folder ? [folder] : roots
    if (name.startsWith('/')) return [...roots, ...(fromData && roots.length ? [] : ['/'])]
    // Data never chooses a file above the views that the template is in.
    const fence = fromData ? roots.find((root) => folder && isInside(root, folder)) : undefined
    const upward = folder ? folders.upFrom(folder).filter((path) => !fence || isInside(fence, path)) : []
    return [...new Set([...(dialect.ownFolderFirst && folder ? [folder] : []), undefined, ...roots, ...upward])]
  }

  function fileIn(base: string, name: string, endings: string[]): string | undefined {
    const path = isAbsolute(name) && base === '/' ? absolute(name) : absolute(base, `./${name}`)
    const { files } = listAndWatch(dirname(path))
    const found = endings.map((ending) => files.get(fileKey(basename(path) + ending))).find(Boolean)
    return found && absolute(dirname(path), found)
  }

  function fileOffered(name: string): string | undefined {
    const extension = extensionOf(name)
    const files = offered.get(name.normalize())
    if (files) return files.find((path) => extensions.includes(extensionOf(path).toLowerCase())) ?? files[0]
    return offered
      .get(name.slice(0, name.length - extension.length).normalize())
      ?.find((path) => extensionOf(path).toLowerCase() === extension.toLowerCase())
  }

  function locate(name: string): string | undefined {
    if (name.includes(gap)) return undefined
    const endings = extensionOf(name) ? [...extensions, ''] : extensions
    for (const base of basesFor(name, false)) {
      const found = base === undefined ? fileOffered(name) : fileIn(base, name, endings)
      if (found) return found
    }
    if (isRelative(name) || !/^[@#~$]|\//.test(name)) return undefined
    // A bundler adds `.js` to a name that has no extension, so it is never asked for one.
    const written = dialectByExtension(name) ? [''] : extensionOf(name) ? ['', ...extensions] : extensions
    for (const ending of written) {
      const found = around.resolve(name + ending)
      if (found) return found
    }
    return undefined
  }

  function describe(path: string): PartialFile {
    const id = real(path)
    const itsDialect = selection.dialectOf(id)
    const embed = !itsDialect && canEmbed(id) ? (): Embedded => around.embed(id) : undefined
    return {
      id,
      specifier: embed ? id : around.specifier(id),
      sharesStack: itsDialect ? familyOf(itsDialect) === familyOf(choice) : !!embed,
      isSelf: id === file,
      isForeign: !itsDialect,
      embed,
    }
  }

  const usualNames: Naming = (key, ending) => {
    const extension = extensionOf(key)
    if (ending === extension) return [key]
    if (!extensions.includes(extension)) return []
    return [key.slice(0, -extension.length), ...(dialect.ownFolderFirst && !ending ? [key] : [])]
  }

  /** Data fills one segment of a path, as in `{lang}/head`, or any number where it alone ends the path: `icons/{name}`. */
  function* matchIn(
    base: string,
    [segment = '', ...rest]: string[],
    prefix: string,
    seen: Set<string>,
    naming: Naming,
  ): Generator<[string, string]> {
    if (rest.length && !segment.includes(gap))
      return yield* matchIn(absolute(base, segment), rest, `${prefix}${segment}/`, seen, naming)
    const { files, folders: inner } = listAndWatch(base)
    const pattern = segment.split(gap)
    const isDeep = !rest.length && segment === gap && prefix.replace(/\.\.?\//g, '') !== ''
    for (const name of inner.filter(isSearched)) {
      const path = `${base}/${name}`
      const goesOn = isDeep || (rest.length > 0 && fits(pattern, name))
      if (goesOn && !seen.has(real(path)))
        yield* matchIn(path, isDeep ? [gap] : rest, `${prefix}${name}/`, new Set(seen).add(real(path)), naming)
    }
    for (const [key, name] of rest.length ? [] : files) {
      for (const written of naming(key, extensionOf(segment).toLowerCase()))
        if (fits(pattern, written)) yield [prefix + written, `${base}/${name}`]
    }
  }

  function* matchOffered(pattern: NamePattern): Generator<[string, string]> {
    const extension = extensionOf(pattern.at(-1) ?? '')
    for (const [name, files] of offered) {
      const named = files.filter((path) => dialect.ownFolderFirst || !selection.dialectOf(path))
      for (const ending of ['', ...(extension ? [extension] : named.map(extensionOf))]) {
        const path = fits(pattern, name + ending) && fileOffered(name + ending)
        if (path) yield [name + ending, path]
      }
    }
  }

  function matchAll(pattern: NamePattern, naming: Naming): Map<string, PartialFile> {
    const name = pattern.join(gap).normalize()
    const matches = new Map<string, PartialFile>()
    for (const base of pattern.some(Boolean) ? basesFor(name, true) : [undefined]) {
      const paths = base === undefined ? matchOffered(pattern) : matchIn(base, name.split('/'), '', new Set(), naming)
      // Other files than templates come from the nearest folder alone: `{name}.json` must not reach package.json.
      const isNearest = !matches.size
      for (const [key, path] of paths) {
        const found = matches.get(key) ?? describe(path)
        if (!found.isForeign || (found.embed && isNearest && extensionOf(path))) matches.set(key, found)
      }
    }
    return matches
  }

  return {
    someTemplate: (test) => someTemplate(test, folder, choice, around),
    find(name) {
      const path = locate(name)
      return path === undefined ? undefined : describe(path)
    },
    match(pattern) {
      const matches = matchAll(pattern, usualNames)
      // `icons/{file}` in a folder that has no template of this language: the data must hold the extension too.
      const namesFolder = /[^./]\/[^/]*$/.test(pattern[0] ?? '') && !pattern.at(-1)
      return !matches.size && namesFolder ? matchAll(pattern, wholeNames) : matches
    },
    isAlias: (path) => !(folder && fileIn(folder, path, [''])) && !!around.resolve(path),
    offers: (name) => offered.has(name),
    near(name) {
      const prefix = name.slice(0, name.lastIndexOf('/') + 1)
      return basesFor(name, false).flatMap((base) => {
        if (base === undefined) return [...offered.keys()]
        const { files, folders: inner } = folders.list(absolute(base, `./${prefix}`))
        const templates = [...files.keys()].filter(
          (key) => isPlainText(key) || selection.dialectOf(absolute(base, `./${prefix}`, key)),
        )
        const written = templates.map((key) =>
          !extensionOf(name) && extensions.includes(extensionOf(key)) ? key.slice(0, -extensionOf(key).length) : key,
        )
        const siblings =
          prefix && !files.size && !inner.length
            ? folders.list(base).folders.map((entry) => `${entry}/${basename(name)}`)
            : []
        return [
          ...written.map((key) => prefix + key),
          ...siblings.filter((path) => fileIn(base, path, [...extensions, ''])),
        ]
      })
    },
    read(name) {
      const path = locate(name)
      if (path === undefined || kindOf(path) !== 'file') return undefined
      dependencies.files.add(real(path))
      return { id: real(path), text: readTemplate(path) }
    },
  }
}
