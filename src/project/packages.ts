import fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { dirname } from 'node:path'
import type { Resolver } from 'enhanced-resolve'
import { isRecord } from '../options/checks.ts'
import { readText } from './decode.ts'
import { absolute, kindOf, real } from './paths.ts'

/** The conditions to try: what a package offers to `import`, or failing that, to anyone else. */
const conditionSets = [
  ['import', 'module-sync', 'node'],
  ['require', 'node'],
  ['import', 'module', 'browser'],
]

const resolvers = new Map<string, Resolver[]>()

/** Node itself resolves an import only for the module that asks. The library is loaded when a package is first named. */
function createResolvers(mainFields: string[]): Resolver[] {
  const { ResolverFactory }: typeof import('enhanced-resolve') = createRequire(import.meta.url)('enhanced-resolve')
  const options = { fileSystem: fs, useSyncFileSystemCalls: true, mainFields, extensions: ['.js', '.json', '.node'] }
  return conditionSets.map((conditionNames) => ResolverFactory.createResolver({ ...options, conditionNames }))
}

/** The file behind a package path or a `#` import. Bundlers go by a package's `module` field, which Node ignores. */
export function resolvePackage(
  specifier: string,
  from: string,
  reader: 'bundler' | 'node' = 'bundler',
): string | undefined {
  if (isBuiltin(specifier)) return undefined
  const all = resolvers.get(reader) ?? createResolvers(reader === 'node' ? ['main'] : ['module', 'main'])
  resolvers.set(reader, all)
  for (const resolver of all) {
    try {
      const path = resolver.resolveSync({}, absolute(dirname(from)), specifier)
      // The library puts a NUL before each # that is part of a file's name.
      if (path) return real(path.replaceAll('\0', ''))
    } catch {
      // The next conditions may find it.
    }
  }
  return undefined
}

/** The fields of a package.json, or none if it cannot be read. */
export function readManifest(file: string): Record<string, unknown> {
  try {
    const fields: unknown = JSON.parse(readText(file))
    return isRecord(fields) ? fields : {}
  } catch {
    return {}
  }
}

/** The `type` field that decides how Node reads the .js files in a folder. */
export function packageType(folder: string): unknown {
  const manifest = `${folder}/package.json`
  if (folder.endsWith('/node_modules')) return undefined
  if (kindOf(manifest) !== 'file') return dirname(folder) === folder ? undefined : packageType(dirname(folder))
  return readManifest(manifest).type
}
