import { literal, operation } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { kit } from '../kit.ts'
import { callLibrary, lowerArguments } from './calls.ts'
import { lowerEach, lowerIf, lowerWith } from './controls.ts'
import { printValue } from './print.ts'
import { call } from './runtime.ts'
import { lowerInPlace, settle, type Scope } from './scope.ts'
import type { Block } from './syntax.ts'

/** One of our own helpers as a block. What it returns is data, unlike the result of the user's block helper. */
export function lowerKitBlock(scope: Scope, block: Block, found: { name: string; helper: Expression }): Node[] {
  const { block: form = 'none', blockCount } = kit.get(found.name) ?? {}
  const args = lowerArguments(scope, block)
  if (blockCount && args.length === 1) args.push(literal(blockCount))
  if (form === 'text') {
    const html: Expression = { type: 'Capture', body: lowerInPlace(scope, block, block.program?.body) }
    args.unshift(scope.unit.settings.escape ? call('hbsUnescape', html) : html)
  }
  const result = callLibrary(scope, block, found, args)
  switch (form) {
    case 'test':
      return lowerIf(scope, block, result)
    case 'with':
      return lowerWith(scope, block, result, (value) => value)
    case 'found':
      return lowerWith(scope, block, result, (value) => operation('!==', value, literal(undefined)))
    case 'each':
      return lowerEach(scope, block, result)
    case 'join':
      // A separator written in the template is markup.
      return settle(block, 'separator', args[1] ?? literal(', '), (between) =>
        lowerEach(scope, block, args[0] ?? literal(undefined), [
          printValue(scope, block, between, between.type !== 'Literal'),
        ]),
      )
    default:
      return [printValue(scope, block, result, true)]
  }
}
