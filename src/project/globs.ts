import picomatch from 'picomatch'
import { globSync } from 'tinyglobby'
import { absolute, isInside, kindOf, real, slash } from './paths.ts'
import type { Pattern } from '../options/project.ts'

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

export type Matcher = (file: string) => boolean

/** A glob that starts with `**` or has no slash matches in any folder. Extensions match in any letter case. */
export function matcher(pattern: Pattern, cwd: string): Matcher {
  if (pattern instanceof RegExp) return (file) => file.search(pattern) >= 0
  const anywhere = pattern.startsWith('**/') || (!/[\\/]/.test(pattern) && kindOf(absolute(cwd, pattern)) !== 'folder')
  const { base, rest } = anywhere
    ? { base: undefined, rest: pattern.startsWith('**/') ? pattern : `**/${pattern}` }
    : splitGlob(pattern, cwd)
  const test = picomatch(rest, { dot: true, nocase: true })
  return (file) =>
    base === undefined
      ? test(file.replace(/^\/+/, ''))
      : isInside(base, file) && test(file.slice(base.length).replace(/^\//, ''))
}

export function anyOf(patterns: Pattern[], cwd: string): Matcher {
  const matchers = patterns.map((pattern) => matcher(pattern, cwd))
  return (file) => matchers.some((test) => test(file))
}

/** Paths below the glob's fixed part, in a stable order. */
export const expand = ({ base, rest }: Glob): string[] =>
  globSync(rest, {
    cwd: base,
    caseSensitiveMatch: false,
    expandDirectories: false,
    ignore: ['**/node_modules/**'],
  }).sort()
