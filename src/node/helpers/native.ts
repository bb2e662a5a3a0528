import { dirname } from 'node:path'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { needsStripping, resolveModule } from '../../project/helper-modules.ts'
import { isRelative } from '../../project/helper-sources.ts'
import { absolute, real } from '../../project/paths.ts'
import { packageType, resolvePackage } from '../packages.ts'
import { readSyntax } from './syntax.ts'

/** The files that a script imports by relative paths, or `undefined` if it holds what only a bundler takes. */
function nativeImports(file: string, moduleTypes: unknown[]): string[] | undefined {
  if (needsStripping(file)) return undefined
  if (!/\.m?js$/i.test(file)) return []
  const { isModule, imports } = readSyntax(file)
  if (isModule && /\.js$/i.test(file) && !moduleTypes.includes(packageType(dirname(file)))) return undefined
  const files: string[] = []
  for (const { specifier } of imports) {
    if (specifier === runtimeSpecifier && !resolvePackage(specifier, file)) return undefined
    const found = isRelative(specifier) && resolveModule(specifier, dirname(file))
    if (found && found !== real(absolute(dirname(file), specifier))) return undefined
    if (found) files.push(found)
  }
  return files
}

/**
 * Tells whether Node can load a script, and all that it imports, as it is. Such a script is never converted, so that
 * templates share its state with the application. `moduleTypes` are the package types that may hold ES modules.
 */
export function createNativeTest(moduleTypes: unknown[]): (file: string) => boolean {
  const known = new Map<string, string[] | undefined>()
  return (start) => {
    const files = new Set([start])
    for (const file of files) {
      if (!known.has(file)) known.set(file, nativeImports(file, moduleTypes))
      const imports = known.get(file)
      if (!imports) return false
      for (const next of imports) files.add(next)
    }
    return true
  }
}
