import type { AnyNode } from 'acorn'
import { memoize } from '../analyze/memoize.ts'
import type { Script } from '../analyze/script.ts'
import type { DiagnosticCode } from '../diagnostics/catalogue.ts'
import type { Lowered } from '../lower/lower.ts'
import type { DataOutput, Output } from '../lower/output.ts'
import { faultOf } from './places.ts'
import { atStart, keyOfPositions, merge, repeat, union, unknownPosition, type Positions } from './position.ts'
import { advance, pastUnknown } from './tokenizer.ts'

/** Reads on through what a JavaScript expression outputs, and warns of its data. */
export type OutputReader = (output: Output, at: Positions) => Positions

/** Variables and functions that are read inside each other. */
const deepest = 300

interface Reading {
  exit: Positions
  fault: DiagnosticCode | undefined
}

export function createOutputReader(
  script: Script,
  lowered: Lowered,
  warn: (offset: number, code: DiagnosticCode) => void,
): { read: OutputReader; finish(): void } {
  const readings = memoize<Output, Map<string, Reading>>(() => new Map())
  const open = new Set<Output>()
  const boxed = new Set(lowered.boxed.values())
  // A value that was made elsewhere is escaped as a whole where it is printed, so that is where its fault is shown.
  let elsewhere = false
  let fault: DiagnosticCode | undefined

  function enter(output: Output, at: Positions): Positions {
    if (open.has(output)) return at
    if (open.size > deepest) {
      fault ??= 'data-in-unknown-place'
      return union(at, [unknownPosition])
    }
    const key = `${elsewhere} ${keyOfPositions(at)}`
    let reading = readings(output).get(key)
    if (!reading) {
      const earlier = fault
      fault = undefined
      open.add(output)
      reading = { exit: read(output, at), fault }
      open.delete(output)
      readings(output).set(key, reading)
      fault = earlier
    }
    fault ??= reading.fault
    return reading.exit
  }

  function shownAt(node: AnyNode, readInside: () => Positions): Positions {
    const isNested = elsewhere
    const exit = readInside()
    elsewhere = isNested
    if (fault && !isNested) warn(script.program.origin(node.start), fault)
    if (!isNested) fault = undefined
    return exit
  }

  function readData(data: DataOutput, at: Positions): Positions {
    const mayBeMarkup = !data.escapes || data.is === 'item' || lowered.mayBeBoxed.has(data.node)
    if (!mayBeMarkup && at === atStart) return at
    const contents = lowered.contentsOf(data)
    return shownAt(data.node, () => {
      if ('guard' in contents) fault ??= faultOf(contents.guard, at, data.escapes)
      else elsewhere ||= !!contents.isElsewhere
      return 'guard' in contents ? pastUnknown(at) : enter(contents.output, at)
    })
  }

  function readShape(output: Output, at: Positions): Positions {
    switch (output.type) {
      case 'Text':
        return advance(at, output.html)
      case 'Data':
        return readData(output, at)
      case 'Sequence':
        return output.parts.reduce((from, part) => read(part, from), at)
      case 'Choice':
        return output.options.length
          ? merge(
              at,
              output.options.map((option) => read(option, at)),
            )
          : at
      case 'Repetition': {
        const first = enter(output.item, at)
        return merge(at, [at, repeat(first, (from) => enter(output.item, read(output.separator, from)))])
      }
      case 'Opaque':
        return shownAt(output.node, () => enter(output.contents(), at))
    }
  }

  const unread = new Set(boxed)
  function read(output: Output, at: Positions): Positions {
    if (!boxed.has(output)) return readShape(output, at)
    // The data inside a boxed string is escaped where it stands.
    unread.delete(output)
    const outer = [elsewhere, fault] as const
    ;[elsewhere, fault] = [false, undefined]
    const exit = readShape(output, at)
    ;[elsewhere, fault] = outer
    return exit
  }

  return {
    read,
    /** Markup that no printed value was traced back to is taken to start in text. */
    finish() {
      for (const output of unread) read(output, atStart)
    },
  }
}
