import { flatten } from './shared/flatten.ts'
import { isString } from './shared/is-string.ts'
import { property } from './shared/property.ts'
import { text } from './shared/text.ts'

/** Undefined when the path leads nowhere. */
export const get = (owner: unknown, ...path: unknown[]): unknown => {
  const [only] = path
  // A key that itself holds a dot wins over the path that it spells.
  const spelled = path.length === 1 && isString(only) && property(owner, only) === undefined
  const steps = (spelled ? only.split(/[.,[\]]/) : flatten(path)).filter((step) => text(step))
  return steps.length ? steps.reduce(property, owner) : undefined
}
