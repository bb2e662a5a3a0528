import { createRequire } from 'node:module'
import { relative } from 'node:path'
import picomatch from 'picomatch'
import { absolute, isInside, kindOf, real, slash } from './paths.ts'
import { isNegation, type Pattern } from '../options/project.ts'

export interface Glob {
  /** The real path of the fixed part. */
  base: string
  rest: string
}

/** A folder that exists is taken as it is written, whatever brackets its name holds. A lone folder means all below it. */
export function splitGlob(glob: string, cwd: string): Glob {
  const segments = slash(glob).split('/')
  let base = segments[0] === '' || /^[A-Za-z]:$/.test(segments[0] ?? '') ? `${segments.shift()}/` : cwd
  for (let [next] = segments; next !== undefined; [next] = segments) {
    const path = absolute(base, next)
    if (kindOf(path) !== 'folder' && (segments.length === 1 || picomatch.scan(next).isGlob)) break
    base = path
    segments.shift()
  }
  return { base: real(base), rest: segments.join('/') || '**/*' }
}

/**
 * A glob that matches in any folder, such as `*.sql`, is taken to match something, since the disk is not searched for it.
 * A bare word, such as `web` or `.hbs`, matches nothing unless a file or a folder has that name.
 */
export function matchesNothing(glob: string, cwd: string): boolean {
  const { base, rest } = splitGlob(glob, cwd)
  if (kindOf(base) !== 'folder') return true
  if (/^\.?[\w-]+$/.test(rest)) return !kindOf(`${base}/${rest}`)
  return !matchesAnywhere(glob, cwd) && !kindOf(`${base}/${rest}`) && !expand({ base, rest }).length
}

export type Matcher = (file: string) => boolean

/** A glob that starts with `**` or has no slash matches in any folder. */
export const matchesAnywhere = (glob: string, cwd: string): boolean =>
  glob.startsWith('**/') || (!/[\\/]/.test(glob) && kindOf(absolute(cwd, glob)) !== 'folder')

const below = (folder: string, file: string): string => file.slice(folder.length).replace(/^\/+/, '')

/** To picomatch, `(shop)` is a group and `*.{hbs}` ends in braces. Users mean a folder of that name, and `*.hbs`. */
const readingsOf = (glob: string): string[] => [
  ...new Set([glob, glob.replace(/(?<=^|\/)\(([^/()|]+)\)/g, '\\($1\\)').replace(/\{(\w+)\}/g, '$1')]),
]

const compileGlobs = (globs: string[]): Matcher => picomatch(globs.flatMap(readingsOf), { dot: true, nocase: true })

/** Extensions match in any letter case. */
export function matcher(pattern: Pattern, cwd: string): Matcher {
  if (pattern instanceof RegExp) return (file) => file.search(pattern) >= 0
  const { base, rest } = matchesAnywhere(pattern, cwd)
    ? { base: undefined, rest: pattern.startsWith('**/') ? pattern : `**/${pattern}` }
    : splitGlob(pattern, cwd)
  // `src/{web,mail}` names two folders, as `src/web` names one.
  const namesFolders = (base ? /(?:^|\/)[^/*.]+$/ : /\/\{[^/*.]+\}$/).test(rest)
  const test = compileGlobs(namesFolders ? [rest, `${rest}/**`] : [rest])
  if (base !== undefined) return (file) => isInside(base, file) && test(below(base, file))
  if (!/\/[^/*.]+\/?$/.test(pattern)) return (file) => test(below('', file))
  // `**/web` names folders too, but none above the project, which may itself lie in `web/`.
  const inFolder = compileGlobs([`${pattern.replace(/\/$/, '')}/**`])
  return (file) =>
    test(below('', file)) || inFolder(slash(relative(cwd, absolute(cwd, file))).replace(/^(?:\.\.\/)+/, ''))
}

/** What a glob with a leading `!` takes out. The folders above the project do not count: it may itself lie in `sql/`. */
export function negationMatcher(negation: string, cwd: string): Matcher {
  const glob = negation.slice(1)
  const test = matcher(glob, cwd)
  return matchesAnywhere(glob, cwd) ? (file) => test(isInside(cwd, file) ? below(cwd, file) : file) : test
}

export const withoutNegations = <Item extends Pattern>(patterns: Item[]): Item[] =>
  patterns.filter((pattern) => !isNegation(pattern))

function takenOut(patterns: Pattern[], cwd: string): Matcher {
  const tests = patterns.flatMap((pattern) => (isNegation(pattern) ? negationMatcher(pattern, cwd) : []))
  return (file) => tests.some((test) => test(file))
}

/** A list that has only negations starts from every file. */
export function anyOf(patterns: Pattern[], cwd: string): Matcher {
  const tests = withoutNegations(patterns).map((pattern) => matcher(pattern, cwd))
  const isOut = takenOut(patterns, cwd)
  return (file) => (tests.length ? tests.some((test) => test(file)) : patterns.length > 0) && !isOut(file)
}

/** Loaded when an option first has a glob to expand, which most builds never do. */
const tinyglobby = (): typeof import('tinyglobby') => createRequire(import.meta.url)('tinyglobby')

/** Paths below the glob's fixed part, in a stable order. */
export const expand = ({ base, rest }: Glob): string[] =>
  tinyglobby()
    .globSync(readingsOf(rest), {
      cwd: base,
      caseSensitiveMatch: false,
      expandDirectories: false,
      ignore: ['**/node_modules/**'],
    })
    .sort()

/** The files of an option's globs, less those that its negations take out. */
export function expandAll(globs: string[], cwd: string): { base: string; paths: string[] }[] {
  const isOut = takenOut(globs, cwd)
  const isKept = (file: string): boolean => !isOut(file) && !isOut(real(file))
  const hasNegations = globs.some(isNegation)
  return withoutNegations(globs)
    .map((glob) => splitGlob(glob, cwd))
    .map((glob) => ({
      base: glob.base,
      paths: expand(glob).filter((path) => !hasNegations || isKept(absolute(glob.base, path))),
    }))
}
