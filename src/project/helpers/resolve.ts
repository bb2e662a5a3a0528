import { resolvePackage } from '../packages.ts'
import { absolute, kindOf, real } from '../paths.ts'

const suffixes = ['', '.ts', '.js', '.mts', '.mjs', '.tsx', '.jsx', '.cts', '.cjs', '.json', '/index.ts', '/index.js']

export const scriptFilter = /\.[cm]?[jt]sx?$/i

export const isScript = (file: string): boolean => scriptFilter.test(file)

/** The file at a path, which may leave out what bundlers let it leave out. */
export function resolveLocal(specifier: string, folder: string): string | undefined {
  const path = absolute(folder, specifier)
  // TypeScript sources import each other under the names of their outputs.
  const local = [...suffixes.map((suffix) => path + suffix), path.replace(/\.([cm]?)js$/, '.$1ts')].find(
    (file) => kindOf(file) === 'file',
  )
  return local && real(local)
}

export const resolveModule = (specifier: string, folder: string): string | undefined =>
  resolveLocal(specifier, folder) ?? resolvePackage(specifier, `${folder}/package.json`)
