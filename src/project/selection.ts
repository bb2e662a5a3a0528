import { dialectByExtension, extensionOf, type DialectChoice } from '../dialects/table.ts'
import { toList } from '../options/checks.ts'
import { isNegation, type Options, type Pattern } from '../options/project.ts'
import type { Dependencies } from './dependencies.ts'
import { anyOf, matcher, negationMatcher, withoutNegations, type Matcher } from './globs.ts'
import { createLinkedNames, namesFolder } from './linked-names.ts'

export interface Selection {
  /** `undefined` for a file that is not taken in as a template. */
  dialectOf(file: string): DialectChoice | undefined
  /**
   * The patterns that ask for this file: those of `dialects`, and those of `include` that spell its extension. Any
   * other template is ours only if no other tool has taken it.
   */
  namedBy(file: string): Pattern[]
  escapes(file: string, dependencies?: Dependencies): boolean
}

/** Unlike in other options, a glob puts back what a negation before it took out: in doubt, a file is escaped. */
function escapeMatcher(globs: string[], cwd: string): Matcher {
  const first = globs.findIndex((glob) => !isNegation(glob))
  if (first < 0) return anyOf(globs, cwd)
  const rules = [...globs.slice(first), ...globs.slice(0, first)].map((glob) =>
    isNegation(glob) ? { isIn: false, test: negationMatcher(glob, cwd) } : { isIn: true, test: matcher(glob, cwd) },
  )
  return (file) => rules.findLast(({ test }) => test(file))?.isIn ?? false
}

function createEscapes(globs: string[], cwd: string): Selection['escapes'] {
  const matches = escapeMatcher(globs, cwd)
  const linked = createLinkedNames(globs, cwd)
  // To watch for a link that only renames a file would take the whole project.
  const { trees } = createLinkedNames(
    globs.filter((glob) => namesFolder(glob, cwd)),
    cwd,
  )
  return (file, dependencies) => {
    if (matches(file) || linked.of(file).some(matches)) return true
    for (const tree of trees) dependencies?.trees.add(tree)
    return false
  }
}

/** Whether the pattern names the extension of the file. */
export const spells = (pattern: Pattern, file: string): boolean =>
  new RegExp(`[.,{(|:]${extensionOf(file).replace(/^.*\./, '').replace(/\W/g, '.')}\\b`, 'i').test(String(pattern))

/** Reads the disk as it is when first asked. */
export function createSelection({ include, exclude, dialects = {}, escape = true }: Options, cwd: string): Selection {
  const [included, excluded] = [anyOf(toList(include), cwd), anyOf(toList(exclude), cwd)]
  const includes = withoutNegations(toList(include)).map((pattern) => ({ pattern, matches: matcher(pattern, cwd) }))
  const named = Object.entries(dialects).map(([pattern, name]) => ({ pattern, name, matches: matcher(pattern, cwd) }))
  const linked = createLinkedNames(
    [...toList(include), ...Object.keys(dialects)].filter((glob) => typeof glob === 'string' && namesFolder(glob, cwd)),
    cwd,
  )
  const pathsOf = (file: string): string[] => [file, ...linked.of(file)]
  return {
    dialectOf(file) {
      if (excluded(file)) return undefined
      const paths = pathsOf(file)
      return (
        named.findLast(({ matches }) => paths.some(matches))?.name ??
        (include === undefined || paths.some(included) ? dialectByExtension(file) : undefined)
      )
    },
    namedBy: (file) =>
      [...named, ...includes.filter(({ pattern }) => spells(pattern, file))]
        .filter(({ matches }) => pathsOf(file).some(matches))
        .map(({ pattern }) => pattern),
    escapes: typeof escape === 'boolean' ? () => escape : createEscapes(toList(escape), cwd),
  }
}
