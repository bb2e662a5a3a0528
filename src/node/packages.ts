import { createRequire } from 'node:module'
import { dirname, isAbsolute } from 'node:path'
import { isRecord } from '../options/checks.ts'
import { readText } from '../project/decode.ts'
import { kindOf, real } from '../project/paths.ts'

/** The file behind a package path or a `#` import. */
export function resolvePackage(specifier: string, from: string): string | undefined {
  try {
    const path = createRequire(from).resolve(specifier)
    return isAbsolute(path) ? real(path) : undefined
  } catch {
    return undefined
  }
}

/** The `type` field that decides how Node reads the .js files in a folder. */
export function packageType(folder: string): unknown {
  const manifest = `${folder}/package.json`
  if (folder.endsWith('/node_modules')) return undefined
  if (kindOf(manifest) !== 'file') return dirname(folder) === folder ? undefined : packageType(dirname(folder))
  try {
    const fields: unknown = JSON.parse(readText(manifest))
    return isRecord(fields) ? fields.type : undefined
  } catch {
    return undefined
  }
}
