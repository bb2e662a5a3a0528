import type { AnyNode } from 'acorn'
import { memoize } from '../../analyze/memoize.ts'
import type { Script } from '../../analyze/script.ts'
import type { PlaceWarning } from '../../diagnostics/catalogue.ts'
import type { Lowered } from '../../lower/lower.ts'
import type { DataOutput, Output } from '../../lower/output.ts'
import type { Walk } from '../follow/follower.ts'
import { includeReturnedBy, readParts } from '../follow/outputs.ts'
import { faultOf } from '../places.ts'
import { atStart, keyOfPositions, union, unknownPosition, type Positions } from '../position.ts'
import { advance } from '../tokenizer.ts'
import { pastUnknown } from '../unknown-output.ts'

/** Variables and functions that are read inside each other. */
const deepest = 300

interface Reading {
  exit: Positions
  fault: PlaceWarning | undefined
}

/** Reads on through what a JavaScript expression outputs, and warns of its data. `unread` loses the boxed strings that it meets. */
export function createOutputChecker(
  { merge, call }: Walk,
  script: Script,
  lowered: Lowered,
  unread: Set<Output>,
  warn: (offset: number, code: PlaceWarning) => void,
): (output: Output, at: Positions) => Positions {
  const readings = memoize<Output, Map<string, Reading>>(() => new Map())
  const open = new Set<Output>()
  const boxed = new Set(lowered.boxed.values())
  // A value that was made elsewhere is escaped as a whole where it is printed, so that is where its fault is shown.
  let elsewhere = false
  let fault: PlaceWarning | undefined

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
    const include = !data.escapes && includeReturnedBy(script, data.node)
    if (include) return call(include, at)
    const mayBeMarkup = !data.escapes || data.is === 'item' || lowered.mayBeMarkup(data.node)
    if (!mayBeMarkup && at === atStart) return at
    const contents = lowered.contentsOf(data)
    return shownAt(data.node, () => {
      if ('guard' in contents) fault ??= faultOf(contents.guard, at, data.escapes)
      else elsewhere ||= !!contents.isElsewhere
      return 'guard' in contents ? pastUnknown(at) : enter(contents.output, at)
    })
  }

  function readShape(output: Output, at: Positions): Positions {
    if (output.type === 'Text') return advance(at, output.html)
    if (output.type === 'Data') return readData(output, at)
    if (output.type === 'Opaque') return shownAt(output.node, () => enter(output.contents(), at))
    return readParts(output.type === 'Repetition' ? enter : read, merge, output, at, '')
  }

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

  return read
}
