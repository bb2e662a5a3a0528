import type { Unit } from '../../compiler/dialect.ts'
import { literal, spanOf } from '../../compiler/ir/build.ts'
import type { Include, Node } from '../../compiler/ir/nodes.ts'
import { lowerBlocks } from './blocks.ts'
import { wholeOf, type Item } from './lines.ts'
import type { Lowering } from './lowering.ts'
import { partialMargins } from './margins.ts'
import type { Pair, Tag } from './parse.ts'
import { byReading } from './readings.ts'
import { lowerName } from './values.ts'

function includeOf(unit: Unit, tag: Tag): Include {
  const star = /^\*\s*/.exec(tag.name)?.[0].length
  return {
    type: 'Include',
    ...spanOf(tag),
    name: star ? lowerName(unit, tag.name.slice(star), tag.nameStart + star) : literal(tag.name),
    choosesNearby: true,
    isOptional: unit.settings.missing === 'warn',
  }
}

export const lowerPartial = (lowering: Lowering, item: Item, tag: Tag): Node[] =>
  byReading(
    item,
    tag,
    lowering.section,
    (range) => partialMargins(lowering, item, range),
    (margins) => [{ ...includeOf(lowering.unit, tag), margins }],
  )

export const lowerParent = (lowering: Lowering, item: Item, parent: Pair): Include => ({
  ...includeOf(lowering.unit, parent.open),
  blocks: lowerBlocks(lowering, parent),
  margins: partialMargins(lowering, item, wholeOf(item.line)),
})
