import { standardGlobals } from '../analyze/globals.ts'
import { words } from '../analyze/words.ts'
import { isIdentifier } from './code.ts'

const reserved = words(`arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield exports module require`)

export const isReserved = (name: string): boolean => reserved.has(name)

/** Hands out identifiers that collide neither with each other nor with any that the template's own code uses. */
export interface Names {
  /** For the whole module. */
  claim(hint: string): string
  /** For the code that `use` makes; free again afterwards. */
  borrow<Result>(hint: string, use: (name: string) => Result): Result
  borrowAll<Result>(hints: string[], use: (names: string[]) => Result): Result
}

function toIdentifier(hint: string): string {
  const words = hint.replace(/[^\w$]+(.?)/g, (_, next: string) => next.toUpperCase()).replace(/[^\w$]/g, '')
  return isIdentifier(words) ? words : `_${words}`
}

const unavailable = new Set([...reserved, ...standardGlobals, 'process'])

export function createNames(used: Iterable<string>): Names {
  const taken = new Set(used)
  const counts = new Map<string, number>()
  const take = (hint: string, remember: boolean): string => {
    const base = isIdentifier(hint) ? hint : toIdentifier(hint)
    let count = counts.get(base) ?? 1
    let name = count > 1 ? `${base}${count}` : base
    while (taken.has(name) || unavailable.has(name)) name = `${base}${++count}`
    if (remember && count > 1) counts.set(base, count)
    taken.add(name)
    return name
  }
  return {
    claim: (hint) => take(hint, true),
    borrowAll(hints, use) {
      const names = hints.map((hint) => take(hint, false))
      const result = use(names)
      for (const name of names) taken.delete(name)
      return result
    },
    borrow(hint, use) {
      const name = take(hint, false)
      const result = use(name)
      taken.delete(name)
      return result
    },
  }
}

export const nameOfFile = (specifier: string): string => /([^/.]*)[^/]*$/.exec(specifier)?.[1] || 'imported'
