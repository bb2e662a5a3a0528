import type { AnyNode } from 'acorn'
import { escape } from '../../../../runtime/index.ts'
import type { Guard } from '../../ir/traits.ts'
import type { Print } from '../../ir/nodes.ts'
import type { DataOutput, Output } from '../../lower/output.ts'
import { guardOfCall } from '../../analyze/guards.ts'
import type { Listener, Walk } from '../follow/follower.ts'
import { guardOf, guardOfPrint, keepsQuotes, withoutEmptyPath } from '../guards.ts'
import { atStart, holdsText, move, union, type Position, type Positions } from '../position.ts'
import type { Trail } from '../trail.ts'
import { advance } from '../tokenizer.ts'
import { pastRaw } from '../unknown-output.ts'
import type { Hints } from './fit.ts'
import { createOutputPlanner } from './outputs.ts'
import { fitPosition } from './position.ts'

/** A value that is escaped, and everywhere that it may stand. */
export interface PlacedValue extends Hints {
  offset: number
  at: Positions
}

/** What the readers of nodes and of outputs note in a trail. Each gives the positions afterwards. */
export interface Notes {
  value(printed: Print | DataOutput, value: PlacedValue): Positions
  raw(offset: number, guard: Guard, at: Positions): Positions
  text(offset: number, text: string, at: Positions): Positions
}

const takesScriptJson = (position: Position): boolean =>
  holdsText(position) ||
  (position.state === 'raw-text' && position.content?.language === 'script' && position.content.mode === 'code')

const createNotes = ({ values, faults }: Trail): Notes => ({
  value(printed, value) {
    const known = values.get(printed)
    values.set(printed, known ? { ...known, at: union(known.at, value.at) } : value)
    if (value.at === atStart) return atStart
    const fits = value.at.map((position) => fitPosition(position, value))
    // After a refusal, the rest is read as if the value were not there, so that it brings no others with it.
    return fits.reduce<Positions>(
      (all, fit, index) => union(all, typeof fit === 'string' ? value.at.slice(index, index + 1) : fit.after),
      [],
    )
  },
  raw(offset, guard, at) {
    if (keepsQuotes(guard) && !at.every(takesScriptJson)) faults.set(offset, 'raw-json')
    return pastRaw(at)
  },
  text(offset, text, at) {
    const exit = advance(at, text)
    const fault = exit.find((position) => position.fault)?.fault
    if (!fault) return exit
    faults.set(offset, fault)
    return move(exit, (position) => ({ ...position, fault: '' }))
  },
})

/** Notes where each value stands, so that it can be escaped for that place. */
export function createPlanner(walk: Walk, unread: Set<Output>, trail: Trail): Listener {
  const { script, lowered } = walk
  const notes = createNotes(trail)
  const read = script && lowered && createOutputPlanner(walk, script, lowered, unread, notes, trail)

  function print(node: Print, at: Positions, next: string): Positions {
    const { value, start } = node
    if (!at.every((position) => holdsText(position) || position.state === 'comment')) trail.outsideText.add(node)
    const expression = value.type === 'Js' ? script?.program.expressions.get(value) : undefined
    const output = expression && !node.format && lowered?.printed.get(expression)
    if (output && read) return read(output, at, next)
    if (value.type === 'Literal' && !node.through?.length)
      return notes.text(start, node.escape ? escape(value.value) : `${value.value ?? ''}`, at)
    // The URL of an asset.
    if (value.type === 'Import') return advance(at, '/')
    const code = withoutEmptyPath(value)
    const call = code.type === 'Js' ? script?.program.expressions.get(code) : undefined
    const guard = guardOfPrint(node, (script && call && guardOfCall(script, call)) || guardOf(value))
    return node.escape ? notes.value(node, { offset: start, guard, next, at }) : notes.raw(start, guard, at)
  }

  function argument(node: AnyNode, at: Positions): Positions {
    const output = lowered?.printed.get(node)
    if (output && read) return read(output, at, '')
    // In `items.forEach(print)`, there is no call to add steps to.
    const isCallback = script?.program.parents.get(node)?.type === 'CallExpression'
    if (script?.rules.print === 'escaped' && !(isCallback && at.every(holdsText)))
      trail.faults.set(script.program.origin(node.start), 'print-as-value')
    return at
  }

  return {
    print,
    argument,
    text: (node, at) => notes.text(node.start, node.value, at),
    output: (output, at) => read?.(output, at, '') ?? at,
  }
}
