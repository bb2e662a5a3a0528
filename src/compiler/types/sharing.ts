import { isRequired } from './certainty.ts'
import type { Inferred } from './infer.ts'
import { resolve, shapesBelow, type Place, type Shape } from './shape.ts'

export const isVisited = ({ traits }: Shape): boolean => traits.has('context') || traits.has('keyed')

/** Nothing is known of it, or two kinds of template read it in ways that one type cannot hold. */
export const isLeaf = (shape: Shape): boolean => (shape.item ? isVisited(shape) : !shape.keys.size)

export const placeBelow = (place: Place | undefined, key: string): Place | undefined =>
  place?.filled ? undefined : place?.keys.get(key)

const hasDemands = (place: Place): boolean =>
  !place.filled && (!!place.item || [...place.keys.values()].some((below) => isRequired(below) || hasDemands(below)))

/** Whether the place asks more of a value than its shape does, and so needs a type of its own. */
export const isFirm = (shape: Shape, place: Place): boolean => !isVisited(shape) && hasDemands(place)

/** A name for each shape that would be written out more than once, or inside itself. */
export function nameShared(root: Inferred): Map<Shape, string> {
  const counts = new Map<Shape, number>()
  const count = (shape: Shape): void => void (isLeaf(shape) || counts.set(shape, (counts.get(shape) ?? 0) + 1))
  const enter = (shape: Shape, place: Place | undefined): void => {
    const below = (next: Shape, at: Place | undefined): void => (at && isFirm(next, at) ? enter(next, at) : count(next))
    if (shape.item) below(resolve(shape.item), place?.item)
    else for (const [key, next] of shape.keys) below(resolve(next), placeBelow(place, key))
  }
  enter(root.shape, root.place)
  for (const shape of counts.keys()) (shape.item ? [resolve(shape.item)] : shapesBelow(shape)).forEach(count)

  const names = new Map<Shape, string>()
  const taken = new Map<string, number>()
  for (const [shape, uses] of counts) {
    if (uses < 2) continue
    const words = shape.name.match(/[A-Za-z][A-Za-z\d]*/g) ?? ['Some']
    const name = `${words.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('')}Data`
    const serial = (taken.get(name) ?? 0) + 1
    taken.set(name, serial)
    names.set(shape, serial > 1 ? name + serial : name)
  }
  return names
}
