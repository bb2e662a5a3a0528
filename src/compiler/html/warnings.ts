import type { Script } from '../analyze/script.ts'
import type { DiagnosticCode } from '../diagnostics/catalogue.ts'
import type { Unit } from '../dialect.ts'
import type { Expression } from '../ir/expressions.ts'
import type { Print } from '../ir/nodes.ts'
import type { Lowered } from '../lower/lower.ts'
import { dataOutput, inString, nothing } from '../lower/output.ts'
import type { Listener } from './follow.ts'
import { guardOf, guardOfPrint } from './guards.ts'
import { faultOf } from './places.ts'
import { atStart, type Positions } from './position.ts'
import { createOutputReader } from './read-output.ts'
import { pastUnknown } from './tokenizer.ts'

export interface Checker extends Listener {
  finish(): void
}

const withoutEmptyPath = (value: Expression): Expression =>
  value.type === 'Lookup' && typeof value.from === 'object' && !value.path.length ? value.from : value

/** Warns of data that is printed where HTML escaping does not keep it text. */
export function createChecker(
  { report, settings }: Unit,
  script: Script | undefined,
  lowered: Lowered | undefined,
): Checker {
  const warned = new Set<number>()
  function warn(offset: number, code: DiagnosticCode | undefined): void {
    if (!code || !settings.escape || warned.has(offset)) return
    warned.add(offset)
    report.warn(offset, code)
  }
  const reader = script && lowered && createOutputReader(script, lowered, warn)

  function print(node: Print, at: Positions): Positions {
    const value = withoutEmptyPath(node.value)
    const expression = value.type === 'Js' && script?.program.expressions.get(value)
    if (reader && expression && !node.through?.length)
      return reader.read(lowered.printed.get(expression) ?? dataOutput(expression, inString, node.escape), at)
    if (at !== atStart) warn(node.start, faultOf(guardOfPrint(node, guardOf(value)), at, node.escape))
    return pastUnknown(at)
  }

  return {
    print,
    argument: (node, at) => reader?.read(lowered?.printed.get(node) ?? nothing, at) ?? at,
    finish: () => reader?.finish(),
  }
}
