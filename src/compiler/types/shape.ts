/**
 * What templates may read of a value. A name that several contexts could supply has one shape for all of them, so
 * shapes form a graph no larger than the templates. Nothing in a shape is required: that is said by a `DataPath`.
 */
export interface Shape {
  /** The key that it was first found under. */
  name: string
  depth: number
  keys: Map<string, Shape>
  /** What a script finds by looping over it or indexing it. */
  item?: Shape
  traits: Set<Trait>
  mergedInto?: Shape
}

/**
 * `open`: code that we cannot see reads it, at any depth. `receiver`: its own methods may read other keys. `context`: a
 * section visits it, so its keys may be those of its items. `keyed`: the same, for the values of a Map, Set or object.
 * `iterated`, `indexed`: how a script reaches its items. `values`: the values of an object count as its items.
 */
export type Trait = 'open' | 'receiver' | 'context' | 'keyed' | 'iterated' | 'indexed' | 'values'

/** One path from the root of the data, and what is certain of the value there. */
export interface DataPath {
  parent?: DataPath
  key?: string
  keys: Map<string, DataPath>
  item?: DataPath
  /** Read whenever its parent is there. */
  needed?: boolean
  /** The template asks whether it is there. */
  tested?: boolean
  /** Something else takes its place when it is absent, as in `(rows || []).map(...)`. */
  hasDefault?: boolean
  /** Rendering throws if it is null. */
  mustBeNonNull?: boolean
  called?: boolean
  /** The template may fill in its keys. */
  filled?: boolean
}

export const newShape = (name: string, depth = 0): Shape => ({ name, depth, keys: new Map(), traits: new Set() })

export function resolve(shape: Shape): Shape {
  let found = shape
  while (found.mergedInto) found = found.mergedInto
  if (found !== shape) shape.mergedInto = found
  return found
}

/** Makes one shape of two. The first keeps its name. */
export function unify(first: Shape, second: Shape): Shape {
  const pairs: [Shape, Shape][] = [[first, second]]
  for (const pair of pairs) {
    const [kept, gone] = [resolve(pair[0]), resolve(pair[1])]
    if (kept === gone) continue
    gone.mergedInto = kept
    for (const trait of gone.traits) kept.traits.add(trait)
    for (const [key, shape] of gone.keys) {
      const same = kept.keys.get(key)
      if (same) pairs.push([same, shape])
      else kept.keys.set(key, shape)
    }
    if (kept.item && gone.item) pairs.push([kept.item, gone.item])
    kept.item ??= gone.item
  }
  return resolve(first)
}

export const shapesBelow = ({ keys, item }: Shape): Shape[] => [...keys.values(), ...(item ? [item] : [])].map(resolve)

/** Read by computed keys and by names that no array has, it is an object of which any key may be read. */
const isDictionary = ({ item, keys, traits }: Shape): boolean =>
  !!item && keys.size > 0 && !traits.has('iterated') && ![...keys.keys()].some((key) => key in Array.prototype)

/** Opens dictionaries, and everything below a shape that is open. */
export function spreadOpenness(root: Shape): void {
  const all = new Set([resolve(root)])
  for (const shape of all) for (const below of shapesBelow(shape)) all.add(below)
  const opened = new Set([...all].filter((shape) => shape.traits.has('open') || isDictionary(shape)))
  for (const shape of opened) {
    shape.traits.add('open')
    if (isDictionary(shape)) shape.item = undefined
    for (const below of shapesBelow(shape)) opened.add(below)
  }
}
