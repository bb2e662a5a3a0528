import { isExpected } from './certainty.ts'
import type { Inferred } from './infer.ts'
import { resolve, shapesBelow, type DataPath, type Shape } from './shape.ts'

export const isVisited = ({ traits }: Shape): boolean => traits.has('context') || traits.has('keyed')

/** Nothing is known of it, or two kinds of template read it in ways that one type cannot hold. */
export const isLeaf = (shape: Shape): boolean => (shape.item ? isVisited(shape) : !shape.keys.size)

export const pathBelow = (dataPath: DataPath | undefined, key: string): DataPath | undefined =>
  dataPath?.filled ? undefined : dataPath?.keys.get(key)

const hasDemands = (dataPath: DataPath): boolean =>
  !dataPath.filled &&
  (!!dataPath.item || [...dataPath.keys.values()].some((below) => isExpected(below) || hasDemands(below)))

/** Whether the path asks more of a value than its shape does, and so needs a type of its own. */
export const needsOwnType = (shape: Shape, dataPath: DataPath): boolean => !isVisited(shape) && hasDemands(dataPath)

/** Gives `UserData`, then `UserData2`, for shapes that were found under `user`. */
export function createNamer(suffix: string): (shape: Shape) => string {
  const taken = new Map<string, number>()
  return (shape) => {
    const words = shape.name.match(/[A-Za-z][A-Za-z\d]*/g) ?? [shape.depth ? 'Some' : 'Template']
    const name = words.map((part) => part.charAt(0).toUpperCase() + part.slice(1)).join('') + suffix
    const serial = (taken.get(name) ?? 0) + 1
    taken.set(name, serial)
    return serial > 1 ? name + serial : name
  }
}

/** A name for each shape that would be written out more than once, or inside itself. */
export function nameShared(root: Inferred): Map<Shape, string> {
  const counts = new Map<Shape, number>()
  const count = (shape: Shape): void => void (isLeaf(shape) || counts.set(shape, (counts.get(shape) ?? 0) + 1))
  const enter = (shape: Shape, dataPath: DataPath | undefined): void => {
    const below = (next: Shape, at: DataPath | undefined): void =>
      at && needsOwnType(next, at) ? enter(next, at) : count(next)
    if (shape.item) below(resolve(shape.item), dataPath?.item)
    else for (const [key, next] of shape.keys) below(resolve(next), pathBelow(dataPath, key))
  }
  enter(root.shape, root.dataPath)
  for (const shape of counts.keys()) (shape.item ? [resolve(shape.item)] : shapesBelow(shape)).forEach(count)

  const nameOf = createNamer('Data')
  return new Map([...counts].filter(([, uses]) => uses > 1).map(([shape]) => [shape, nameOf(shape)]))
}
