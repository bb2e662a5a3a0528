import { dirname } from 'node:path'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import { isScript, resolveModule } from '../../project/helpers/resolve.ts'
import { isRelative } from '../../project/helpers/sources.ts'
import { tryScript } from '../../project/helpers/script.ts'
import { needsStripping } from '../../project/helpers/typescript.ts'
import { packageType, resolvePackage } from '../../project/packages.ts'
import { absolute, real } from '../../project/paths.ts'

/** The files that a script imports by relative paths, or `undefined` if it holds what only a bundler takes. */
function nativeImports(file: string, detectsModules: boolean): string[] | undefined {
  if (needsStripping(file)) return undefined
  const script = isScript(file) ? tryScript(file) : undefined
  if (!script) return []
  const { isModule, isCommonJs, imports } = script
  const type = /\.js$/i.test(file) ? packageType(dirname(file)) : isModule ? 'module' : undefined
  const mayBeModule = type === 'module' || (detectsModules && type === undefined)
  if (isModule ? !mayBeModule : isCommonJs && type === 'module') return undefined
  const files: string[] = []
  for (const { specifier } of imports) {
    if (specifier === runtimeSpecifier && !resolvePackage(specifier, file)) return undefined
    const found = isRelative(specifier) && resolveModule(specifier, dirname(file))
    // Unlike a bundler or `require`, Node's `import` adds no extension and looks for no index.js.
    if (found && !isCommonJs && found !== real(absolute(dirname(file), specifier))) return undefined
    if (found) files.push(found)
  }
  return files
}

/**
 * Tells whether Node can load a script, and all that it imports, as it is. Such a script is never converted, so that
 * templates share its state with the application. With `detectsModules`, an ES module may also lie in a package that
 * names no `type`, where Node knows it by its syntax.
 */
export function createNativeTest({ detectsModules }: { detectsModules: boolean }): (file: string) => boolean {
  const known = new Map<string, string[] | undefined>()
  return (start) => {
    const files = new Set([start])
    for (const file of files) {
      if (!known.has(file)) known.set(file, nativeImports(file, detectsModules))
      const imports = known.get(file)
      if (!imports) return false
      for (const next of imports) files.add(next)
    }
    return true
  }
}
