import picomatch from 'picomatch'
import { isNegation } from '../../options/project.ts'
import { expandAll, withoutNegations } from '../globs.ts'
import { isScript, resolveLocal, resolveModule } from './resolve.ts'
import { absolute, kindOf, real } from '../paths.ts'
import { tryScript } from './script.ts'

/** What one item of the `helpers` option stands for. */
export type HelperEntry =
  | { kind: 'module'; file: string; /** Set when it is an ES module that is named as a package. */ package?: string }
  | { kind: 'glob'; folder: string; /** As they were found, which may be through a link. */ paths: string[] }
  | { kind: 'absent'; specifier: string }

/** Declarations and tests lie beside helpers without being any. */
const isCompanion = (path: string): boolean => /\.(?:d|d\.\w+|test|spec)\.\w+$/i.test(path)

export function findEntries(specifiers: string[], cwd: string): HelperEntry[] {
  const negations = specifiers.filter(isNegation)

  function find(specifier: string): HelperEntry {
    const local = resolveLocal(specifier, cwd)
    if (local) return { kind: 'module', file: local }
    const isGlob = picomatch.scan(specifier).isGlob
    const file = isGlob ? undefined : resolveModule(specifier, cwd)
    // A bundler may leave a package to Node, which would not find all the names of CommonJS.
    const isPackage = file && !/^[./]|^\w:/.test(specifier) && tryScript(file)?.isModule
    if (file) return { kind: 'module', file, package: isPackage ? specifier : undefined }
    const [glob] =
      isGlob || kindOf(absolute(cwd, specifier)) === 'folder' ? expandAll([specifier, ...negations], cwd) : []
    if (!glob || kindOf(glob.base) !== 'folder') return { kind: 'absent', specifier }
    const paths = glob.paths.map((name) => absolute(glob.base, name))
    return { kind: 'glob', folder: glob.base, paths: paths.filter((path) => isScript(path) && !isCompanion(path)) }
  }

  return withoutNegations(specifiers).map(find)
}

export const filesOf = (entry: HelperEntry): string[] =>
  entry.kind === 'glob' ? entry.paths.map(real) : entry.kind === 'module' ? [entry.file] : []
