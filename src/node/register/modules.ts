import { writeSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { runtimeSpecifier } from '../../compiler/emit/module.ts'
import type { Mode } from '../../compiler/settings.ts'
import { isDevelopment } from '../../options/node.ts'
import type { Options } from '../../options/project.ts'
import { readText } from '../../project/decode.ts'
import { facadeOf, toEsModule, withoutTypes } from '../../project/helpers/formats.ts'
import { isScript, resolveModule } from '../../project/helpers/resolve.ts'
import { tryScript } from '../../project/helpers/script.ts'
import { findHelperSources, isRelative, withImports } from '../../project/helpers/sources.ts'
import { needsStripping } from '../../project/helpers/typescript.ts'
import { mapComment } from '../../project/map-comment.ts'
import { moduleId, parseId, runtimeFile } from '../../project/module-ids.ts'
import { resolvePackage } from '../../project/packages.ts'
import { absolute, kindOf, real } from '../../project/paths.ts'
import { createSyncLoader } from '../../project/sync-loader.ts'
import { createNativeTest } from '../helpers/native.ts'

interface Resolved {
  url: string
  shortCircuit: true
}

/** What the hooks of `import` do, whether Node calls them synchronously or not. `undefined` leaves it to Node. */
export interface Modules {
  resolve(specifier: string): Resolved | undefined
  /** What a bundler would find where Node has failed: a path with a bare `#` or `%`, or with no extension. */
  resolveLeniently(specifier: string, parentUrl: string | undefined): Resolved | undefined
  load(url: string, format: unknown): { format: 'module'; source: string; shortCircuit: true } | undefined
}

const toUrl = (file: string): string => pathToFileURL(file).href

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? real(fileURLToPath(url)) : undefined

/** Templates import a CommonJS module of helpers with this query, and get an ES module with all of its names. */
const facadeQuery = '?helpers'

export function createModules(options: Options): Modules {
  // The console of the hooks' thread may not be flushed before the program ends.
  const loader = createSyncLoader(options, process.cwd(), (message) => writeSync(2, `${message}\n`))
  const { project } = loader
  const isNative = createNativeTest({ detectsModules: true })
  const helperSources = findHelperSources(options, project.cwd)

  const isCommonJsHelper = (file: string): boolean => helperSources.has(file) && !!tryScript(file)?.isCommonJs
  const urlOf = (file: string): string => toUrl(file) + (isCommonJsHelper(file) ? facadeQuery : '')

  function importOf(file: string): string {
    // A glob may have gained this helper since the program started.
    if (isScript(file) && !project.dialectOf(file) && !helperSources.has(file))
      for (const source of withImports([file])) helperSources.add(source)
    return urlOf(file)
  }

  function compile(file: string, mode: Mode): string {
    const settings = { mode, development: isDevelopment(), assets: false }
    const { code, map } = loader.load(file, { settings, specifier: importOf, resolve: resolvePackage })
    return code + mapComment({ ...map, sources: map.sources.map(toUrl) })
  }

  /** `undefined` where Node can load the file as it is. */
  function convertHelper(file: string, query: string, format: unknown): string | undefined {
    if (isCommonJsHelper(file) && isNative(file)) return query === facadeQuery ? facadeOf(file, toUrl(file)) : undefined
    if (isCommonJsHelper(file)) return toEsModule(withoutTypes(readText(file), file), file)
    const nodeCannotRead = needsStripping(file) || (tryScript(file)?.isModule && format !== 'module')
    return nodeCannotRead ? withoutTypes(readText(file), file).code : undefined
  }

  return {
    resolve: (specifier) =>
      specifier === runtimeSpecifier ? { url: toUrl(runtimeFile), shortCircuit: true } : undefined,
    resolveLeniently(specifier, parentUrl) {
      const parent = isRelative(specifier) && fileOf(parentUrl)
      if (!parent) return undefined
      const helper = helperSources.has(parent) && resolveModule(specifier, dirname(parent))
      if (helper) return { url: urlOf(helper), shortCircuit: true }
      const { file, query } = parseId(specifier)
      const path = real(absolute(dirname(parent), file))
      const isTemplate = kindOf(path) === 'file' && project.dialectOf(path)
      return isTemplate ? { url: toUrl(path) + query, shortCircuit: true } : undefined
    },
    load(url, format) {
      const file = fileOf(url)
      if (!file) return undefined
      const { mode, query, isAsset } = moduleId(file, new URL(url).search)
      const isTemplate = !isAsset && project.dialectOf(file)
      const source = isTemplate ? compile(file, mode) : helperSources.has(file) && convertHelper(file, query, format)
      return typeof source === 'string' ? { format: 'module', source, shortCircuit: true } : undefined
    },
  }
}
