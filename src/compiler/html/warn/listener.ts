import type { PlaceWarning } from '../../diagnostics/catalogue.ts'
import type { Print } from '../../ir/nodes.ts'
import { dataOutput, inString, nothing, type Output } from '../../lower/output.ts'
import type { Listener, Walk } from '../follow/follower.ts'
import { guardOf, guardOfPrint, withoutEmptyPath } from '../guards.ts'
import { faultOf } from '../places.ts'
import { atStart, type Positions } from '../position.ts'
import { advance } from '../tokenizer.ts'
import { pastUnknown } from '../unknown-output.ts'
import { createOutputChecker } from './outputs.ts'

/** Finds data that is printed where HTML escaping does not keep it text. `unread` holds the boxed strings not yet met. */
export function createChecker(
  walk: Walk,
  unread: Set<Output>,
  warn: (offset: number, code: PlaceWarning) => void,
): Listener {
  const { script, lowered } = walk
  const read = script && lowered && createOutputChecker(walk, script, lowered, unread, warn)

  function print(node: Print, at: Positions): Positions {
    const value = withoutEmptyPath(node.value)
    const expression = value.type === 'Js' && script?.program.expressions.get(value)
    if (read && expression && !node.through?.length)
      return read(lowered.printed.get(expression) ?? dataOutput(expression, inString, node.escape), at)
    const fault = at !== atStart && faultOf(guardOfPrint(node, guardOf(value)), at, node.escape)
    if (fault) warn(node.start, fault)
    return pastUnknown(at)
  }

  return {
    print,
    text: (node, at) => advance(at, node.value),
    argument: (node, at) => read?.(lowered?.printed.get(node) ?? nothing, at) ?? at,
    output: (output, at) => read?.(output, at) ?? at,
  }
}
