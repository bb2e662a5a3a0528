import { bind, branch, call, context, literal, operation, print, spanOf } from '../../compiler/build.ts'
import type { Unit } from '../../compiler/dialect.ts'
import type { Expression, Node, Print } from '../../compiler/ir.ts'
import type { KitHelper } from '../kit.ts'
import type { Tag } from './parse.ts'
import { callKit, hashFrame, hasItems, lowerArguments, nameOf, stack } from './values.ts'

export interface Bodies {
  body: Node[]
  otherwise: Node[]
}

export function printResult(unit: Unit, tag: Tag, value: Expression): Print {
  const escape = tag.escape && unit.settings.escape
  const format = call(escape ? 'barsPrint' : 'barsPrintRaw', context('printed'))
  return { ...print(tag, value, escape), format, through: tag.args.length ? [nameOf(tag) ?? ''] : [] }
}

const push = (tag: Tag, value: Expression | undefined, body: Node[]): Node[] =>
  value ? [{ type: 'With', ...spanOf(tag), how: 'push', value, body }] : body

export function each(unit: Unit, tag: Tag, value: Expression, { body, otherwise }: Bodies): Node[] {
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
export const within = (
  unit: Unit,
  tag: Tag,
  value: Expression,
  test: (value: Expression) => Expression,
  { body, otherwise }: Bodies,
): Node[] =>
  bind(tag, 'value', value, (found) => [
    branch(tag, test(found), push(tag, hashFrame(unit, tag), push(tag, found, body)), otherwise),
  ])

/** A separator written in the template is markup. */
export function joined(unit: Unit, tag: Tag, { body, otherwise }: Bodies): Node[] {
  const [items = literal(undefined), separator = literal(', ')] = lowerArguments(unit, tag.args)
  return bind(tag, 'separator', separator, (between) => {
    const gap = branch(
      tag,
      call('barsFirst', stack),
      [],
      [print(tag, between, between.type !== 'Literal' && tag.escape)],
    )
    return each(unit, tag, items, { body: [gap, ...body], otherwise })
  })
}

export function lowerKitBlock(unit: Unit, tag: Tag, helper: KitHelper, bodies: Bodies): Node[] {
  const written = lowerArguments(unit, tag.args)
  const args = helper.blockCount && written.length === 1 ? [...written, literal(helper.blockCount)] : written
  const result = (): Expression => callKit(unit, tag, helper, args)
  switch (helper.block) {
    case 'test':
      return [branch(tag, result(), bodies.body, bodies.otherwise)]
    case 'with':
      return within(unit, tag, result(), (value) => value, bodies)
    case 'found':
      return within(unit, tag, result(), (value) => operation('!==', value, literal(undefined)), bodies)
    case 'each':
      return each(unit, tag, result(), bodies)
    case 'join':
      return joined(unit, tag, bodies)
    case 'none':
      return [printResult(unit, tag, result())]
    case 'text': {
      const html: Expression = { type: 'Capture', body: bodies.body }
      const text = helper.keepsMarkup || !unit.settings.escape ? html : call('barsText', html)
      return [
        printResult(
          unit,
          { ...tag, escape: tag.escape && !helper.keepsMarkup },
          callKit(unit, tag, helper, [text, ...args]),
        ),
      ]
    }
  }
}
