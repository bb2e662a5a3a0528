import type { Unit } from '../../compiler/dialect.ts'
import { bind, branch, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { hasItems, type Bodies } from './lowering.ts'
import type { Tag } from './parse.ts'
import { hashFrame } from './values.ts'

const push = (tag: Tag, value: Expression | undefined, body: Node[]): Node[] =>
  value ? [{ type: 'With', ...spanOf(tag), how: 'push', value, body }] : body

export function lowerEach(unit: Unit, tag: Tag, value: Expression, { body, otherwise }: Bodies): Node[] {
  const frame = hashFrame(unit, tag)
  const loop = (items: Expression, empty: Node[]): Node[] => [
    { type: 'Each', ...spanOf(tag), value: items, body, otherwise: empty },
  ]
  if (!frame) return loop(value, otherwise)
  return bind(tag, 'items', value, (items) => [
    branch(tag, hasItems(tag, items), push(tag, frame, loop(items, [])), otherwise),
  ])
}

/** Renders the body with the value as its context, if `test` passes it. */
export const lowerWith = (
  unit: Unit,
  tag: Tag,
  value: Expression,
  test: (value: Expression) => Expression,
  { body, otherwise }: Bodies,
): Node[] =>
  bind(tag, 'value', value, (found) => [
    branch(tag, test(found), push(tag, hashFrame(unit, tag), push(tag, found, body)), otherwise),
  ])
