import type { AnyNode } from 'acorn'
import type { Binding } from './scope.ts'

/** A place that holds values. An array stands for its items too, and a function for what it returns. */
export type Place = AnyNode | Binding

export interface Step {
  /** False where the value goes through code that may do anything with it. */
  followed?: boolean
  /** The value becomes this property of an object. */
  put?: string
  /** Only this property of the value goes on. */
  take?: string
}

export interface Edge extends Step {
  from: Place
  to: Place
}

/** A computed key, which may as well be an index. */
export const anyKey = '*'

export interface Graph {
  flow(from: Place | null | undefined, to: Place | undefined, step?: Step): void
  /** The value goes into whatever an assignment to `target` would change. */
  store(from: Place | null | undefined, target: AnyNode | null | undefined, step?: Step): void
}

function index(edges: Edge[], end: 'from' | 'to'): Map<Place, Edge[]> {
  const byPlace = new Map<Place, Edge[]>()
  for (const edge of edges) if (!byPlace.get(edge[end])?.push(edge)) byPlace.set(edge[end], [edge])
  return byPlace
}

/** The places that values from `start` may get to, or be a part of. */
export function reachedFrom(start: Place[], edges: Edge[], enter: (place: Place) => boolean): Set<Place> {
  const next = index(edges, 'from')
  const reached = new Set(start)
  for (const place of reached) for (const { to } of next.get(place) ?? []) if (enter(to)) reached.add(to)
  return reached
}

/** The keys that lead from a value to the part of it that is wanted. With none, all of it is. */
type Path = string[]

// Past these, all of a value counts as wanted, which keeps the search linear.
const [longestPath, mostPaths] = [4, 16]

function pathsBefore({ put, take }: Edge, path: Path): Path[] {
  if (take !== undefined) return [[take, ...path].slice(0, longestPath)]
  const [key, ...rest] = path
  if (put === undefined || key === undefined) return [path]
  if (put === anyKey) return [[]]
  if (key === anyKey) return [rest, ...(rest[0] === put || rest[0] === anyKey ? [[]] : [])]
  return key === put ? [rest] : []
}

/** The places whose value may get to `start`: `whole` as it is, and `all` with those of which only a property does. */
export function leadingTo(start: Place[], edges: Edge[]): { all: Set<Place>; whole: Set<Place> } {
  const previous = index(edges, 'to')
  const seen = new Map<Place, Set<string>>()
  const whole = new Set<Place>()
  const queue = start.map((place): [Place, Path] => [place, []])
  for (const [place, wanted] of queue) {
    const paths = seen.get(place) ?? new Set()
    const path = paths.size < mostPaths ? wanted : []
    if (paths.has('') || paths.has(path.join())) continue
    seen.set(place, paths.add(path.join()))
    if (path.every((key) => key === anyKey)) whole.add(place)
    for (const edge of previous.get(place) ?? [])
      for (const before of pathsBefore(edge, path)) queue.push([edge.from, before])
  }
  return { all: new Set(seen.keys()), whole }
}
