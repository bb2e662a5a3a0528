import type { Script } from '../analyze/script.ts'
import type { Unit } from '../dialect.ts'
import type { Expression } from '../ir/expressions.ts'
import type { Print } from '../ir/nodes.ts'
import type { Guard } from '../ir/traits.ts'
import type { Listener } from './flow.ts'
import { guardOf, guardOfPrint, keepsQuotes } from './guards.ts'
import { codes, placesAt } from './places.ts'
import { atStart, type Position, type Positions } from './position.ts'
import { readRemainingMarkup } from './script-markup.ts'
import { readInvoked, readOutput, type Reader } from './script-output.ts'
import { pastUnknown } from './tokenizer.ts'

export interface Checker extends Listener {
  finish(): void
}

const itself: Guard = []

const isInValue = ({ state }: Position): boolean => state === 'value' || state === 'before-value'

const withoutEmptyPath = (value: Expression): Expression =>
  value.type === 'Lookup' && typeof value.from === 'object' && !value.path.length ? value.from : value

/** Warns of data that is printed where HTML escaping does not keep it text. */
export function createChecker({ report, settings }: Unit, script: Script | undefined): Checker {
  const warned = new Set<number>()

  function found(offset: number, guard: Guard, at: Positions, escapes: boolean): void {
    if (at === atStart || guard === 'harmless' || !settings.escape || warned.has(offset)) return
    const place = escapes ? at.flatMap(placesAt).find((candidate) => !guard.includes(candidate)) : undefined
    const code = keepsQuotes(guard) && at.some(isInValue) ? 'script-json-in-attribute' : place && codes[place]
    if (!code) return
    warned.add(offset)
    report.warn(offset, code)
  }

  const escaping: Reader | undefined = script && { script, escapes: true, seen: new Set(), values: new Map(), found }
  const unescaping = escaping && { ...escaping, escapes: false }
  const readerFor = (escapes: boolean): Reader | undefined => (escapes && settings.escape ? escaping : unescaping)

  function print(node: Print, at: Positions): Positions {
    const value = withoutEmptyPath(node.value)
    const reader = readerFor(node.escape)
    if (!reader && at === atStart) return at
    const filtered = node.format && guardOf(node.format, itself) !== itself
    const expression = !filtered && value.type === 'Js' && script?.program.expressions.get(value)
    if (reader && expression) return (value.invoked ? readInvoked : readOutput)(reader, expression, at)
    found(node.start, guardOfPrint(node, guardOf(value)), at, node.escape)
    return pastUnknown(at)
  }

  return {
    print,
    argument(node, at) {
      const reader = readerFor(script?.rules.print === 'escaped')
      return reader ? readOutput(reader, node, at) : at
    },
    finish: () => escaping && readRemainingMarkup(escaping),
  }
}
