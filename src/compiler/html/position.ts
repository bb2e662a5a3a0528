import type { ScriptState } from './script-state.ts'

export type State =
  | 'text'
  /** In an element whose content is not markup, such as `script` or `textarea`. */
  | 'raw-text'
  | 'comment'
  /** In a doctype, or in anything else that the next `>` ends. */
  | 'declaration'
  | 'tag-name'
  | 'before-name'
  | 'name'
  | 'after-name'
  | 'before-value'
  | 'value'
  /** Anywhere: there were too many positions to keep. */
  | 'unknown'

/** Where a browser's tokenizer stands after some output. */
export interface Position {
  state: State
  /** The tag being read, or the element whose raw text this is. An end tag's name starts with `/`. */
  tag: string
  attribute: string
  /** The mark around the value; empty if it has none. */
  quote: string
  /** The first characters of a URL, as `classifyUrl` gives them. */
  prefix: string
  script: ScriptState
  /** How many `pre` elements are open. */
  pre: number
  /** The start of a mark such as `<!--` or `</script>`, which the next text may complete. */
  held: string
}

/** Branches can leave the output in more than one position. */
export type Positions = readonly Position[]

export const inText: Position = {
  state: 'text',
  tag: '',
  attribute: '',
  quote: '',
  prefix: '',
  script: 'code',
  pre: 0,
  held: '',
}

export const unknownPosition: Position = { ...inText, state: 'unknown' }

export const atStart: Positions = [inText]

/** Keeps the work for each node constant, however many branches came before it. */
const mostPositions = 64

const same = (a: Position, b: Position): boolean =>
  a === b ||
  (a.state === b.state &&
    a.tag === b.tag &&
    a.attribute === b.attribute &&
    a.quote === b.quote &&
    a.prefix === b.prefix &&
    a.script === b.script &&
    a.pre === b.pre &&
    a.held === b.held)

/** Gives `known` itself if `more` adds nothing. */
export function union(known: Positions, more: Positions): Positions {
  if (known === more) return known
  let all = known
  for (const position of more) {
    const added = all.length < mostPositions || all.some((other) => same(other, position)) ? position : unknownPosition
    if (!all.some((other) => same(other, added))) all = [...all, added]
  }
  return all
}

export function move(positions: Positions, step: (position: Position) => Position): Positions {
  const [only] = positions
  if (!only || positions.length > 1) return union([], positions.map(step))
  const next = step(only)
  return next === only ? positions : next === inText ? atStart : [next]
}

const isEnclosed = ({ state, pre }: Position): boolean => state === 'raw-text' || pre > 0

/**
 * Where the output stands after one of several branches. An element that one condition may have opened, and that
 * another closes, counts as closed: the two are nearly always the same condition.
 */
export function merge(entry: Positions, exits: Positions[]): Positions {
  const all = exits.reduce(union)
  const mayBeOpen = entry.length > 1 && entry.some(isEnclosed) && !entry.every(isEnclosed)
  return mayBeOpen && exits.some((exit) => !exit.some(isEnclosed)) ? all.filter((exit) => !isEnclosed(exit)) : all
}

export const keyOfPositions = (positions: Positions): string => (positions === atStart ? '' : JSON.stringify(positions))

/** Where the output stands after a body that runs any number of times. The cap on positions ends the search. */
export function repeat(at: Positions, body: (at: Positions) => Positions): Positions {
  for (let entry = at; ;) {
    const exit = body(entry)
    const next = union(entry, exit)
    if (next === entry) return merge(at, [entry, exit])
    entry = next
  }
}
