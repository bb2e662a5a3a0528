import { literal, spanOf } from '../../compiler/ir/build.ts'
import type { Block, Blocks, Slot, Text } from '../../compiler/ir/nodes.ts'
import { placeOnLines, type Group } from './lines.ts'
import type { Lowering } from './lowering.ts'
import { slotMargins } from './margins.ts'
import type { Pair, Part } from './parse.ts'

/** Takes the indentation from each line but the first. */
export const dedent = (text: string, indentation: string | undefined): string =>
  indentation ? text.replaceAll(`\n${indentation}`, '\n') : text

/** What a parent holds is left alone, since each of its blocks has an indentation of its own. */
const dedentParts = (parts: Part[], indentation: string): Part[] =>
  parts.map((part) => {
    if (part.type === 'Text') return { ...part, value: dedent(part.value, indentation) }
    if (part.type === 'Tag' || part.open.sigil === '<') return part
    return { ...part, parts: dedentParts(part.parts, indentation) }
  })

const dropStart = (text: Text, length: number): Text => ({
  ...text,
  start: text.start + length,
  value: text.value.slice(length),
})

/** The whitespace after the last line break, if nothing else follows it. */
function trailingIndentation(part: Part | undefined): string | undefined {
  const start = part?.type === 'Text' ? part.value.lastIndexOf('\n') + 1 : 0
  const rest = start && part?.type === 'Text' ? part.value.slice(start) : undefined
  return rest?.trim() ? undefined : rest
}

/** The content of a block without the lines of its own tags, and without its indentation, which the slot will supply. */
function contentOf(block: Pair, previous: Part | undefined): [parts: Part[], indentation: string] {
  const parts = [...block.parts]
  const [last, beforeClose] = [parts.at(-1), trailingIndentation(parts.at(-1))]
  if (last?.type === 'Text' && beforeClose)
    parts[parts.length - 1] = { ...last, value: last.value.slice(0, -beforeClose.length) }

  const [first] = parts
  const ownLine = first?.type === 'Text' && /^[ \t]*\r?\n/.exec(first.value)?.[0]
  if (first?.type !== 'Text' || !ownLine) {
    const indentation = trailingIndentation(previous) ?? ''
    return [dedentParts(parts, indentation), indentation]
  }
  const blank = first.value.slice(0, first.value.length - first.value.trimStart().length)
  const indentation = blank.slice(blank.lastIndexOf('\n') + 1)
  const [head, ...rest] = dedentParts(parts, indentation)
  return [head?.type === 'Text' ? [dropStart(head, ownLine.length), ...rest] : rest, indentation]
}

function lowerBlock(lowering: Lowering, block: Pair, previous: Part | undefined): Block {
  const [parts, dedented] = contentOf(block, previous)
  const body = lowering.lower({ ...lowering, section: undefined, dedented }, placeOnLines(parts))
  return { ...spanOf(block.open), name: block.open.name, body }
}

const isSilent = (part: Part): boolean =>
  part.type === 'Text' ? !part.value.trim() : part.type === 'Tag' && (part.sigil === '!' || part.sigil === '=')

/** The blocks that a parent tag holds. Nothing else in it prints. */
export function lowerBlocks(lowering: Lowering, { parts }: Pair): Blocks {
  const isBlock = (part: Part): part is Pair => part.type === 'Pair' && part.open.sigil === '$'
  const ignored = parts.find((part) => !isBlock(part) && !isSilent(part))
  if (ignored) {
    const start = ignored.type === 'Pair' ? ignored.open.start : ignored.start
    lowering.unit.report.warn(start + (ignored.type === 'Text' ? ignored.value.search(/\S/) : 0), 'ignored-content')
  }
  return {
    precedence: 'derived',
    definitions: parts.flatMap((part, index) => (isBlock(part) ? lowerBlock(lowering, part, parts[index - 1]) : [])),
  }
}

export const lowerSlot = (lowering: Lowering, { open, children }: Group): Slot => ({
  type: 'Slot',
  ...spanOf(open.token),
  name: literal(open.token.name),
  fallback: lowering.lower(lowering, children),
  margins: slotMargins(lowering, open),
})
