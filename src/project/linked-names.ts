import type { Pattern } from '../options/project.ts'
import { matchesAnywhere, splitGlob, withoutNegations } from './globs.ts'
import { isInside } from './paths.ts'
import { walkLinked, type Link } from './tree.ts'

/** A bundler gives us a file's real path, while a glob may spell a path through a symbolic link. */
export interface LinkedNames {
  /** The folders in which a link would matter. */
  trees: string[]
  /** The file's other paths in those folders. They are searched once, at the first call. */
  of(file: string): string[]
}

/** `mail/*.ejs` does, and `*.ejs` does not. */
export const namesFolder = (glob: string, cwd: string): boolean =>
  !matchesAnywhere(glob, cwd) || glob.replace(/^(?:\*\*\/)+/, '').includes('/') || /\/[^/*.]+$/.test(glob)

export function createLinkedNames(patterns: Pattern[], cwd: string): LinkedNames {
  const globs = withoutNegations(patterns).filter((pattern) => typeof pattern === 'string')
  const trees = [...new Set(globs.map((glob) => (matchesAnywhere(glob, cwd) ? cwd : splitGlob(glob, cwd).base)))]
  const enters = (name: string): boolean =>
    (name !== 'node_modules' && name !== '.git') || globs.some((glob) => glob.includes(name))
  let links: Link[] | undefined
  return {
    trees,
    of: (file) =>
      (links ??= trees.flatMap((tree) => walkLinked(tree, enters).links)).flatMap(({ path, target }) =>
        isInside(target, file) ? path + file.slice(target.length) : [],
      ),
  }
}
