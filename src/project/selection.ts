import { dialectByExtension, type DialectChoice } from '../dialects/table.ts'
import { toList } from '../options/checks.ts'
import type { Options } from '../options/project.ts'
import { anyOf, matcher } from './globs.ts'

export interface Selection {
  /** `undefined` for a file that is not taken in as a template. */
  dialectOf(file: string): DialectChoice | undefined
  escapes(file: string): boolean
}

export function createSelection({ include, exclude, dialects = {}, escape = true }: Options, cwd: string): Selection {
  const [included, excluded] = [anyOf(toList(include), cwd), anyOf(toList(exclude), cwd)]
  const named = Object.entries(dialects).map(([glob, name]) => ({ name, matches: matcher(glob, cwd) }))
  return {
    dialectOf(file) {
      if (excluded(file)) return undefined
      return (
        named.findLast(({ matches }) => matches(file))?.name ??
        (include === undefined || included(file) ? dialectByExtension(file) : undefined)
      )
    },
    escapes: typeof escape === 'boolean' ? () => escape : anyOf(toList(escape), cwd),
  }
}
