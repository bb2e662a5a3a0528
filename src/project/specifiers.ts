import type { Settings } from '../compiler/settings.ts'
import { finalMark } from './embed.ts'
import type { Helper } from './helpers/list.ts'
import { resolvePackage } from './packages.ts'
import { relativeSpecifier } from './paths.ts'
import type { Request } from './request.ts'

/** How one template's module names the files that it imports. */
export interface Specifiers {
  specifier(file: string): string
  /** The helpers with specifiers in place of their real paths. */
  importable(helpers: Map<string, Helper>): Settings['helpers']
}

/** `importer` is the template whose module it is. With `isEmbedded`, the imports are those of a file compiled into it. */
export function createSpecifiers(request: Request, importer: string, isEmbedded: boolean): Specifiers {
  const known = new Map<string, string>()

  function specifier(file: string): string {
    const written = known.get(file) ?? request.specifier?.(file, importer) ?? relativeSpecifier(importer, file)
    known.set(file, written)
    return isEmbedded ? finalMark + written : written
  }

  /** Only where the package's name leads from this template to the file whose exports were read. */
  const keepsName = (name: string, file: string): boolean =>
    !!request.isBundled && !!request.resolve?.(name, importer) && resolvePackage(name, importer) === file

  return {
    specifier,
    importable(helpers) {
      const packages = new Map([...helpers.values()].map((helper) => [helper.from, helper.package]))
      for (const [file, name] of packages) if (name && keepsName(name, file)) known.set(file, name)
      return new Map(
        [...helpers].map(([helper, { from, name, key, methods }]) => [
          helper,
          { from: specifier(from), name, key, methods },
        ]),
      )
    },
  }
}
