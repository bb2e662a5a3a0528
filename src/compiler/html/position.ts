import type { Content } from './content/content.ts'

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
  content: Content | undefined
  /**
   * In a tag: what its earlier attributes made of it, or `printed` once data stands in a `content` that nothing explained
   * yet. In a script: the marks that change where it ends, or how it is read.
   */
  kind: '' | 'js' | 'json' | 'refresh' | 'href' | 'other' | 'unknown' | 'printed' | '<!--' | '<!--<script' | 'cdata'
  /** From the outermost, an `s` for each open `svg` or `math`, and an `h` for each element in them that holds HTML. */
  foreign: string
  /** How many `pre` elements are open. */
  pre: number
  /** The start of a mark such as `<!--` or `</script>`, which the next text may complete. */
  held: string
  /** The text just read changed the meaning of a value that was printed before it. */
  fault: '' | 'value-is-scheme' | 'name-goes-on' | 'late-refresh'
}

/** Branches can leave the output in more than one position, and code that is never reached has none. */
export type Positions = readonly Position[]

export const inText: Position = {
  state: 'text',
  tag: '',
  attribute: '',
  quote: '',
  content: undefined,
  kind: '',
  foreign: '',
  pre: 0,
  held: '',
  fault: '',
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
    a.kind === b.kind &&
    a.foreign === b.foreign &&
    a.pre === b.pre &&
    a.held === b.held &&
    a.fault === b.fault &&
    (a.content === b.content || JSON.stringify(a.content) === JSON.stringify(b.content)))

/** Gives `known` itself if `more` adds nothing. */
export function union(known: Positions, more: Positions): Positions {
  if (known === more) return known
  if (!known.length && more.length === 1) return more[0] === inText ? atStart : more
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

/** Where the output stands after one of several branches. */
export type Merge = (entry: Positions, exits: Positions[]) => Positions

export const mergeExactly: Merge = (_, exits) => exits.reduce(union, [])

/**
 * For warnings: an element that one condition may have opened, and that another closes, counts as closed. The two are
 * nearly always the same condition.
 */
export const mergeLikely: Merge = (entry, exits) => {
  const all = mergeExactly(entry, exits)
  const mayBeOpen = entry.length > 1 && entry.some(isEnclosed) && !entry.every(isEnclosed)
  const isClosed = mayBeOpen && exits.some((exit) => exit.length && !exit.some(isEnclosed))
  return isClosed ? all.filter((exit) => !isEnclosed(exit)) : all
}

/** HTML that was compiled for the start of a file is safe here too. */
export const holdsText = ({ state, tag, held }: Position): boolean =>
  !held && (state === 'text' || (state === 'raw-text' && (tag === 'title' || tag === 'textarea')))

export const keyOfPositions = (positions: Positions): string => (positions === atStart ? '' : JSON.stringify(positions))

export const isInQuery = ({ content }: Position): boolean => content?.language === 'url' && content.part === 'query'

/**
 * A section such as `{#user}/u/{id}?tab=1{/user}` is nearly always a condition, so its own `?` does not put its start in a
 * query. What is safe in a path is safe there too.
 */
function forNextRound(position: Position, entry: Positions): Position {
  const { content } = position
  if (content?.language !== 'url' || content.part !== 'query' || entry.some(isInQuery)) return position
  return { ...position, content: { ...content, part: 'path' } }
}

/** Where the output stands after a body that runs any number of times. The cap on positions ends the search. */
export function repeat(at: Positions, body: (at: Positions) => Positions, merge: Merge): Positions {
  for (let entry = at; ;) {
    const exit = body(entry)
    const next = union(entry, exit === entry ? exit : move(exit, (position) => forNextRound(position, at)))
    if (next === entry) return merge(at, [entry, exit])
    entry = next
  }
}
