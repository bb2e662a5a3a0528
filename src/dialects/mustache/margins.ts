import { context, literal, operation } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Margins } from '../../compiler/ir/nodes.ts'
import { hasContent, standsAlone, textBefore, wholeOf, type Item, type Line, type Range } from './lines.ts'
import { hasMargins, type Lowering } from './lowering.ts'

const marginOf = (line: Line): Expression => context(line.isFirst ? 'firstMargin' : 'margin')

const widen = (margin: Expression, by: string): Expression => (by ? operation('+', margin, literal(by)) : margin)

/**
 * A partial that is the first tag on its line is indented to that column. mustache.js does so even after text, and then
 * leaves the partial's first line alone.
 */
export function partialMargins({ unit, dedented }: Lowering, item: Item, range: Range): Margins | undefined {
  const before = hasMargins(unit) ? textBefore(item, range) : undefined
  const own = before?.replace(/[^\S \t]/g, '').replace(/\S/g, ' ')
  const [from] = range
  if (own === undefined || (from && !own)) return undefined
  const indented = from ? literal(own) : widen(marginOf(item.line), own)
  return {
    first: hasContent(item.line, [from, item.index]) ? literal('') : indented,
    // The first line of a block may go on from text before its slot, which says nothing of the lines below.
    rest: from || dedented === undefined ? indented : widen(context('margin'), own),
  }
}

/** The indentation of the first line after this one that is not blank. */
function indentationBelow(line: Line): string {
  for (let next = line.next; next; next = next.next) {
    const text = next.items.find(({ token }) => token.type !== 'LineStart')?.token
    if (text?.type !== 'Text') return ''
    const blank = text.value.slice(0, text.value.length - text.value.trimStart().length)
    if (blank !== text.value || !blank.endsWith('\n')) return blank.slice(blank.lastIndexOf('\n') + 1)
  }
  return ''
}

/** A block is indented as the default content of its slot is, or else as the slot itself. */
export function slotMargins({ unit }: Lowering, open: Item): Margins | undefined {
  if (!hasMargins(unit)) return undefined
  const { line } = open
  if (standsAlone(line, wholeOf(line))) {
    const own = indentationBelow(line)
    return { first: widen(marginOf(line), own), rest: widen(context('margin'), own) }
  }
  const before = textBefore(open, wholeOf(line)) ?? ''
  return { first: literal(''), rest: widen(context('margin'), before.trim() ? '' : before) }
}
