import type { Text } from '../../compiler/ir/nodes.ts'
import { textNode } from '../shared/nodes.ts'
import type { Pair, Part, Tag } from './parse.ts'

/** The start of a line that is not empty, where an indented partial has its margin. */
export interface LineStart {
  type: 'LineStart'
  start: number
}

export interface Line {
  items: Item[]
  /** For each index, how many tags stand before it. */
  tagsBefore: number[]
  /** The same for what keeps a line from standing alone: values, and text that is not whitespace. */
  contentBefore: number[]
  isFirst: boolean
  next?: Line
}

/** What stands on a line. A `Pair` is a parent, which counts as one tag with all that it holds. */
export interface Item<Token = LineStart | Part> {
  type: 'Item'
  token: Token
  line: Line
  index: number
}

export interface Group {
  type: 'Group'
  open: Item<Tag>
  close: Item<Tag>
  children: Placed[]
}

export type Placed = Item | Group

/** The items of a line from one index up to another. */
export type Range = readonly [from: number, to: number]

export const wholeOf = (line: Line): Range => [0, line.items.length]

const countIn = (sums: number[], [from, to]: Range): number => (sums[to] ?? 0) - (sums[from] ?? 0)

export const hasTags = (line: Line, range: Range): boolean => countIn(line.tagsBefore, range) > 0

export const hasContent = (line: Line, range: Range): boolean => countIn(line.contentBefore, range) > 0

/** A line of tags and whitespace loses the whitespace, with its line break. */
export const standsAlone = (line: Line, range: Range): boolean => hasTags(line, range) && !hasContent(line, range)

/** The text between the start of the range and the item, if no tag stands there. */
export function textBefore({ line, index }: Item, [from]: Range): string | undefined {
  if (hasTags(line, [from, index])) return undefined
  return line.items
    .slice(from, index)
    .map(({ token }) => (token.type === 'Text' ? token.value : ''))
    .join('')
}

const newLine = (isFirst: boolean): Line => ({ items: [], tagsBefore: [0], contentBefore: [0], isFirst })

/** The end of the line that is under way, all whole lines as one piece, and the start of the next. */
function splitAtLines({ value, start }: Text): Text[] {
  const [first, last] = [value.indexOf('\n') + 1, value.lastIndexOf('\n') + 1]
  const ends = [first, last, value.length]
  return ends.flatMap((end, index) => {
    const from = ends[index - 1] ?? 0
    return end > from ? [textNode(start + from, start + end, value.slice(from, end))] : []
  })
}

/** Lays a template, or the content of a block that is given to a parent, out on lines. */
export function placeOnLines(parts: Part[]): Placed[] {
  let line = newLine(true)

  function add<Token extends Item['token']>(token: Token, isContent: boolean): Item<Token> {
    const item: Item<Token> = { type: 'Item', token, line, index: line.items.length }
    line.items.push(item)
    line.tagsBefore.push((line.tagsBefore.at(-1) ?? 0) + Number(token.type === 'Tag' || token.type === 'Pair'))
    line.contentBefore.push((line.contentBefore.at(-1) ?? 0) + Number(isContent))
    return item
  }

  function startLine(list: Placed[], start: number): void {
    if (!line.items.length) list.push(add({ type: 'LineStart', start }, false))
  }

  function placeText(list: Placed[], text: Text): void {
    for (const piece of splitAtLines(text)) {
      if (!piece.value.startsWith('\n')) startLine(list, piece.start)
      list.push(add(piece, /\S/.test(piece.value)))
      if (piece.value.endsWith('\n')) line = line.next = newLine(false)
    }
  }

  function placeGroup(pair: Pair): Group {
    const open = add(pair.open, false)
    const children = place(pair.parts)
    startLine(children, pair.close.start)
    // A block that opens and closes on one line stands there as a value does.
    const close = add(pair.close, pair.open.sigil === '$' && line === open.line)
    return { type: 'Group', open, close, children }
  }

  function place(siblings: Part[]): Placed[] {
    const list: Placed[] = []
    for (const part of siblings) {
      if (part.type === 'Text') {
        placeText(list, part)
        continue
      }
      startLine(list, part.type === 'Pair' ? part.open.start : part.start)
      if (part.type === 'Tag') list.push(add(part, part.sigil === '' || part.sigil === '&'))
      else list.push(part.open.sigil === '<' ? add(part, false) : placeGroup(part))
    }
    return list
  }

  return place(parts)
}
