import type { Condition } from './certainty.ts'
import { newShape, resolve, unify, type DataPath, type Shape, type Trait } from './shape.ts'

/** What an expression stands for, as far as the data is concerned. */
export type Value = Data | Fields | Items | Stack | Deferred | { type: 'unknown' }

export interface Data {
  type: 'data'
  shape: Shape
  /** Absent where the value may have come from more than one path. */
  dataPath?: DataPath
  /** As a context, it may leave the one around it current. */
  mayKeepOuterContext?: boolean
}

/** An object that the template makes. */
export interface Fields {
  type: 'fields'
  entries: Map<string, Value>
  /** A search stops at its keys even when they hold nothing. */
  hides: boolean
  /** It may have gained other keys. */
  isOpaque?: boolean
}

/** An array that the template makes. */
export interface Items {
  type: 'items'
  item: Value
}

/** Objects that are searched in turn for a key. */
export interface Stack {
  type: 'stack'
  frames: Value[]
}

/** A function or a body of the template's own. Without arguments, it runs for a caller that we cannot see. */
export interface Deferred {
  type: 'deferred'
  run(args?: Value[], condition?: Condition): Value
}

export const unknown: Value = { type: 'unknown' }

/** Below this many keys, a value is left open. */
const deepest = 24

export const stackOf = (frames: Value[]): Stack => ({ type: 'stack', frames })

export const fieldsOf = (entries: Fields['entries'], hides = true): Fields => ({ type: 'fields', entries, hides })

export const withoutPath = (value: Value): Value =>
  value.type === 'data' ? { type: 'data', shape: value.shape } : value

export function mark(value: Value, trait: Trait): void {
  if (value.type === 'data') resolve(value.shape).traits.add(trait)
}

/** Hands a value to code that may read anything in it. */
export function markOpaque(value: Value, seen = new Set<Value>()): Value {
  if (seen.has(value)) return unknown
  seen.add(value)
  if (value.type === 'data') mark(value, 'open')
  else if (value.type === 'items') markOpaque(value.item, seen)
  else if (value.type === 'deferred') markOpaque(value.run(), seen)
  else if (value.type === 'stack') for (const frame of value.frames) markOpaque(frame, seen)
  else if (value.type === 'fields' && !value.isOpaque) {
    value.isOpaque = true
    for (const entry of value.entries.values()) markOpaque(entry, seen)
  }
  return unknown
}

/** A value that is one of two. */
export function either(first: Value, second: Value): Value {
  if (first.type === 'data' && second.type === 'data') return { type: 'data', shape: unify(first.shape, second.shape) }
  const [kept, other] = second.type === 'data' ? [second, first] : [first, second]
  markOpaque(other)
  return kept.type === 'data' ? withoutPath(kept) : markOpaque(kept)
}

function keyOf(owner: Data, key: string): Value {
  const { keys, depth } = resolve(owner.shape)
  if (depth >= deepest) return markOpaque(owner)
  const shape = keys.get(key) ?? newShape(key, depth + 1)
  keys.set(key, shape)
  if (!owner.dataPath) return { type: 'data', shape }
  const dataPath = owner.dataPath.keys.get(key) ?? { parent: owner.dataPath, key, keys: new Map() }
  owner.dataPath.keys.set(key, dataPath)
  return { type: 'data', shape, dataPath }
}

/** The frames that may supply a key, without those that only repeat another. */
function candidates(frames: Value[], key: string, found: Set<Value>): boolean {
  return frames.some((frame) => {
    if (frame.type === 'stack') return candidates(frame.frames, key, found)
    if (frame.type !== 'fields') return void found.add(frame)
    const entry = frame.entries.get(key)
    if (entry) found.add(frame)
    else if (frame.isOpaque) found.add(unknown)
    return entry && (frame.hides || entry.type !== 'data')
  })
}

export function member(owner: Value, key: string): Value {
  if (owner.type === 'fields') return owner.entries.get(key) ?? unknown
  if (owner.type === 'stack') {
    const frames = new Set<Value>()
    candidates(owner.frames, key, frames)
    const [first = unknown, ...others] = [...frames].map((frame) => member(frame, key))
    return others.reduce(either, first)
  }
  if (/^\d+$/.test(key)) return withoutPath(itemOf(owner, 'indexed'))
  return owner.type === 'data' ? keyOf(owner, key) : unknown
}

export function itemOf(list: Value, how?: 'iterated' | 'indexed'): Value {
  if (list.type === 'items') return list.item
  if (list.type !== 'data') return markOpaque(list)
  const owner = resolve(list.shape)
  if (owner.depth >= deepest) return markOpaque(list)
  if (how) owner.traits.add(how)
  const shape = (owner.item ??= newShape(`${owner.name} item`, owner.depth + 1))
  const dataPath = list.dataPath && (list.dataPath.item ??= { parent: list.dataPath, keys: new Map() })
  return { type: 'data', shape, dataPath }
}
