import { basename, dirname } from 'node:path'
import { loadedDialect } from '../dialects/all.ts'
import { dialectsFor, withDialects } from '../node/dialect-of.ts'
import { toList } from '../options/checks.ts'
import { anyOf, expand, splitGlob } from '../project/globs.ts'
import { absolute, isInside, kindOf, real } from '../project/paths.ts'
import { createProject, type Project } from '../project/project.ts'
import { createSelection, type Selection } from '../project/selection.ts'
import { Failure, UsageError, type Invocation } from './command.ts'

export interface Inputs {
  project: Project
  /** The templates. One that is a symbolic link keeps its own name here. */
  paths: string[]
  /** The deepest folder that holds all that was named. */
  base: string
}

interface Found {
  folder: string
  paths: string[]
}

function find(input: string, cwd: string, selection: Selection, isExcluded: (path: string) => boolean): Found {
  const path = absolute(input)
  if (kindOf(path) === 'file') {
    const folder = real(dirname(path))
    return { folder, paths: [absolute(folder, basename(path))].filter((file) => !isExcluded(file)) }
  }
  const glob = splitGlob(input, cwd)
  const paths = expand(glob)
    .map((name) => absolute(glob.base, name))
    .filter((file) => selection.dialectOf(file) && !isExcluded(file))
  if (paths.length) return { folder: glob.base, paths }
  throw new Failure(
    kindOf(path)
      ? `There is no template in ${path}. For files of another extension, add --dialects "*.html=<dialect>".`
      : `Cannot find ${path}.`,
  )
}

const commonFolder = (folder: string, other: string): string =>
  isInside(folder, other) || dirname(folder) === folder ? folder : commonFolder(dirname(folder), other)

/** The templates among the files, folders and globs of a command line, and the project that reads them. */
export function openInputs({ positionals, options, dialect }: Invocation): Inputs {
  if (!positionals.length) throw new UsageError('Name at least one file or folder of templates.')
  const cwd = real(process.cwd())
  const selection = createSelection(options, cwd)
  const excluded = anyOf(toList(options.exclude), cwd)
  const found = positionals.map((input) =>
    find(input, cwd, selection, (path) => excluded(path) || excluded(real(path))),
  )
  const paths = [...new Set(found.flatMap((entry) => entry.paths))]
  const dialects = Object.fromEntries(paths.flatMap((path) => Object.entries(dialectsFor(path, selection, dialect))))
  return {
    project: createProject(withDialects(options, dialects), cwd, loadedDialect),
    paths,
    base: found.map(({ folder }) => folder).reduce(commonFolder),
  }
}
