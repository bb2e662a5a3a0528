import type { Unit } from '../../compiler/dialect.ts'
import { bind, branch, literal, operation, print } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import type { KitHelper } from '../kit.ts'
import { invoke, shadowOf } from './calls.ts'
import { lowerEach, lowerWith } from './contexts.ts'
import { callKit, kitArguments, yieldsToData } from './kit-calls.ts'
import { head, printBody, printResult, shareBodies, stack, type Bodies } from './lowering.ts'
import type { Tag } from './parse.ts'
import { call, runtime } from './runtime.ts'

/** A separator written in the template is markup. */
function lowerJoin(unit: Unit, tag: Tag, helper: KitHelper, { body, otherwise }: Bodies): Node[] {
  const [items = literal(undefined), separator = literal(', ')] = kitArguments(unit, tag, helper)
  return bind(tag, 'separator', separator, (between) => {
    const gap = print(tag, between, between.type !== 'Literal' && tag.escape)
    const item = tag.body ? body : [printResult(unit, tag, head)]
    return lowerEach(unit, tag, items, { body: [branch(tag, call('barsFirst', stack), [], [gap]), ...item], otherwise })
  })
}

/** The data in the body is escaped already, so it is unescaped exactly when the result is going to be escaped. */
function lowerTextBlock(unit: Unit, tag: Tag, helper: KitHelper, body: Node[]): Node {
  const html: Expression = { type: 'Capture', body }
  const { escape } = unit.settings
  if (escape && helper.keepsMarkup) return print(tag, call('barsRecase', html, runtime(helper.runtime)), false)
  const args = kitArguments(unit, tag, helper, escape && tag.escape ? call('unescape', html) : html)
  return printResult(unit, tag, callKit(unit, tag, helper, args))
}

function lowerForm(unit: Unit, tag: Tag, helper: KitHelper, bodies: Bodies): Node[] {
  if (helper.block === 'join') return lowerJoin(unit, tag, helper, bodies)
  if (helper.block === 'text') return [lowerTextBlock(unit, tag, helper, bodies.body)]
  const args = kitArguments(unit, tag, helper)
  const count = helper.blockCount && args.length === 1 ? [literal(helper.blockCount)] : []
  const result = callKit(unit, tag, helper, [...args, ...count])
  switch (helper.block) {
    case 'test':
      return [branch(tag, result, bodies.body, bodies.otherwise)]
    case 'with':
      return lowerWith(unit, tag, result, (value) => value, bodies)
    case 'found':
      return lowerWith(unit, tag, result, (value) => operation('!==', value, literal(undefined)), bodies)
    case 'each':
      return lowerEach(unit, tag, result, bodies)
    case 'none':
      return [printResult(unit, tag, result)]
  }
}

/** A helper of the kit as a block, or `join` in either form. */
export function lowerKitBlock(unit: Unit, tag: Tag, helper: KitHelper, bodies: Bodies): Node[] {
  if (!yieldsToData(tag)) return lowerForm(unit, tag, helper, bodies)
  return shareBodies(tag, bodies, (shared) =>
    bind(tag, 'own', shadowOf(tag, 'stack'), (own) => {
      const [body = [], otherwise = []] = shared.map((part) => printBody(tag, part, stack))
      const fromData = printResult(unit, tag, invoke(unit, tag, own, shared))
      const fromKit = lowerForm(unit, tag, helper, { body, otherwise })
      return [branch(tag, operation('!==', own, literal(undefined)), [fromData], fromKit)]
    }),
  )
}
