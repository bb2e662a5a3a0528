import { bind, branch, call, literal, operation, print, runtime } from '../../compiler/ir/build.ts'
import type { Expression, Node } from '../../compiler/ir/nodes.ts'
import type { KitHelper } from '../kit.ts'
import { invoke, shadowOf } from './calls.ts'
import { each, within } from './contexts.ts'
import { callKit, kitArguments, yieldsToData } from './kit-calls.ts'
import { head, printBody, printResult, shareBodies, stack, type Bodies, type Lowering } from './lowering.ts'
import type { Tag } from './parse.ts'

/** A separator written in the template is markup. */
function joined(lowering: Lowering, tag: Tag, helper: KitHelper, { body, otherwise }: Bodies): Node[] {
  const [items = literal(undefined), separator = literal(', ')] = kitArguments(lowering, tag, helper)
  return bind(tag, 'separator', separator, (between) => {
    const gap = print(tag, between, between.type !== 'Literal' && tag.escape)
    const item = tag.body ? body : [printResult(lowering, tag, head)]
    return each(lowering, tag, items, { body: [branch(tag, call('barsFirst', stack), [], [gap]), ...item], otherwise })
  })
}

/** The data in the body is escaped already, so it is unescaped exactly when the result is going to be escaped. */
function rewritten(lowering: Lowering, tag: Tag, helper: KitHelper, body: Node[]): Node {
  const html: Expression = { type: 'Capture', body }
  const { escape } = lowering.unit.settings
  if (escape && helper.keepsMarkup) return print(tag, call('barsRecase', html, runtime(helper.runtime)), false)
  const args = kitArguments(lowering, tag, helper, escape && tag.escape ? call('unescape', html) : html)
  return printResult(lowering, tag, callKit(lowering, tag, helper, args))
}

function lowerForm(lowering: Lowering, tag: Tag, helper: KitHelper, bodies: Bodies): Node[] {
  if (helper.block === 'join') return joined(lowering, tag, helper, bodies)
  if (helper.block === 'text') return [rewritten(lowering, tag, helper, bodies.body)]
  const args = kitArguments(lowering, tag, helper)
  const count = helper.blockCount && args.length === 1 ? [literal(helper.blockCount)] : []
  const result = callKit(lowering, tag, helper, [...args, ...count])
  switch (helper.block) {
    case 'test':
      return [branch(tag, result, bodies.body, bodies.otherwise)]
    case 'with':
      return within(lowering, tag, result, (value) => value, bodies)
    case 'found':
      return within(lowering, tag, result, (value) => operation('!==', value, literal(undefined)), bodies)
    case 'each':
      return each(lowering, tag, result, bodies)
    case 'none':
      return [printResult(lowering, tag, result)]
  }
}

/** A helper of the kit as a block, or `join` in either form. */
export function lowerKitBlock(lowering: Lowering, tag: Tag, helper: KitHelper, bodies: Bodies): Node[] {
  if (!yieldsToData(tag)) return lowerForm(lowering, tag, helper, bodies)
  return shareBodies(tag, bodies, (shared) =>
    bind(tag, 'own', shadowOf(tag, 'stack'), (own) => {
      const [body = [], otherwise = []] = shared.map((part) => printBody(tag, part, stack))
      const fromData = printResult(lowering, tag, invoke(lowering, tag, own, shared))
      const fromKit = lowerForm(lowering, tag, helper, { body, otherwise })
      return [branch(tag, operation('!==', own, literal(undefined)), [fromData], fromKit)]
    }),
  )
}
