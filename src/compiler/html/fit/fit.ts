import type { RuntimeName } from '../../ir/expressions.ts'
import type { Guard } from '../../ir/traits.ts'
import type { Position } from '../position.ts'
import type { Refusal } from './refusals.ts'

/** A function of the runtime that a value goes through, or one that gives that function for these arguments. */
export type Step = RuntimeName | [RuntimeName, ...string[]]

/** How a value is made fit for one position. The dialect escapes what the last step gives, unless that is markup. */
export interface Fit {
  steps: Step[]
  /** The first step takes any value, not its text. */
  takesValue?: boolean
  /** Markup that the template built may stand here. Anywhere else, it is a string like any other. */
  takesMarkup?: boolean
  /** Where branches end in positions of one family, the fit with the highest rank does for all. */
  family?: string
  rank?: number
  /** Where the value may leave the output. */
  after: Position[]
}

/** What is known of a value beside its position. */
export interface Hints {
  guard: Guard
  /** The text that is sure to follow it. */
  next: string
}

export const isFitFor = ({ guard }: Hints, place: Exclude<Guard, string>[number]): boolean =>
  guard !== 'harmless' && guard.includes(place)

export const keyOfFit = ({ steps }: Fit): string => steps.join(' ')

/** The one fit that does for all. */
export function joinFits(fits: (Fit | Refusal)[]): Fit | Refusal {
  let joined: Fit | undefined
  for (const fit of fits) {
    if (typeof fit === 'string') return fits.length > 1 && fit !== 'unknown' ? 'ambiguous' : fit
    joined ??= fit
    if (keyOfFit(fit) === keyOfFit(joined)) joined = { ...joined, takesMarkup: joined.takesMarkup && fit.takesMarkup }
    else if (!fit.family || fit.family !== joined.family) return 'ambiguous'
    else if ((fit.rank ?? 0) > (joined.rank ?? 0)) joined = fit
  }
  return joined ?? { steps: [], takesMarkup: true, after: [] }
}
