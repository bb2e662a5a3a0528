import type { AnyNode } from 'acorn'
import { memoize } from '../../analyze/memoize.ts'
import type { Script } from '../../analyze/script.ts'
import type { Lowered } from '../../lower/lower.ts'
import type { DataOutput, Opaque, Output } from '../../lower/output.ts'
import type { Walk } from '../follow/follower.ts'
import { includeReturnedBy, readParts, type ReadOutput } from '../follow/outputs.ts'
import { unguarded } from '../guards.ts'
import { atStart, repeat, union, type Positions } from '../position.ts'
import type { Trail } from '../trail.ts'
import { noteForms } from './forms.ts'
import type { Notes } from './listener.ts'
import { fitPositions } from './position.ts'
import { createSources } from './sources.ts'

const takesMarkup = (at: Positions): boolean => {
  const fit = at === atStart || fitPositions(at, { guard: unguarded, next: '' })
  return fit === true || (typeof fit === 'string' ? fit === 'ambiguous' || fit === 'unknown' : !!fit.takesMarkup)
}

/** Reads on through what a JavaScript expression outputs, and notes where its data stands. */
export function createOutputPlanner(
  { merge, call, summary }: Walk,
  script: Script,
  lowered: Lowered,
  unread: Set<Output>,
  notes: Notes,
  trail: Trail,
): ReadOutput {
  const sourcesOf = createSources(script, lowered)
  const offsetOf = (node: AnyNode): number => script.program.origin(node.start)
  let offset = 0

  /** Raw output is not escaped, but its literals move the position, and so do the partials in it. */
  function readRaw(output: Output, at: Positions): Positions {
    if (output.type === 'Text') return notes.text(offset, output.text, at)
    if (output.type === 'Opaque') return summary(output.node, at, () => readRaw(output.contents(), at))
    if (output.type !== 'Data') return readParts(readRaw, merge, output, at, '')
    const include = includeReturnedBy(script, output.node)
    if (include) return call(include, at)
    const contents = lowered.contentsOf({ ...output, escapes: false })
    if ('guard' in contents) return notes.raw(offsetOf(output.node), contents.guard, at)
    return summary(contents, at, () => readRaw(contents.output, at))
  }

  const itemsOf = memoize((data: DataOutput): DataOutput => ({ ...data, is: 'item' }))

  function readData(data: DataOutput, at: Positions, next: string): Positions {
    if (!data.escapes) return readRaw(data, at)
    const holdsMarkup = lowered.mayHoldMarkup.has(data.node) || data.is === 'result'
    const value = { offset: offsetOf(data.node), guard: unguarded, next, at }
    if (at === atStart && !holdsMarkup && !data.is && !lowered.mayBeMarkup(data.node)) return notes.value(data, value)
    const { markup, guard, mayBeText } = sourcesOf(data)
    const exit = notes.value(data, { ...value, guard })
    if (!takesMarkup(at)) return exit
    const readAny = (outputs: Set<Output>, from: Positions): Positions =>
      merge(
        from,
        [...outputs].map((output) => enter(output, from)),
      )
    const all = union(mayBeText ? exit : [], readAny(markup, at))
    if (!holdsMarkup) return all
    // What an array holds is known at its first level only, so the rest of the boxed strings may be there too.
    trail.printsHeldMarkup = true
    const items = sourcesOf(itemsOf(data)).markup
    return union(
      all,
      repeat(at, (from) => readAny(items, from), merge),
    )
  }

  function readOpaque(output: Opaque, at: Positions, next: string): Positions {
    const binding = script.scopes.bindings.get(output.node)
    // A variable that is printed in a URL or a script is one value there.
    if (binding && !takesMarkup(at)) trail.forms.set(binding, 'value')
    const exit = output.isCalled ? read(output.contents(), at, next) : enter(output.contents(), at)
    return output.gives === 'optional' && !output.isCalled ? union(exit, at) : exit
  }

  const enter = (output: Output, at: Positions): Positions => summary(output, at, () => read(output, at, ''))

  function read(output: Output, at: Positions, next: string): Positions {
    unread.delete(output)
    if ('node' in output) offset = offsetOf(output.node)
    if (at !== atStart && !script.rules.trustsLiterals) noteForms(output, at, trail.forms)
    if (output.type === 'Text') return notes.text(offset, output.html, at)
    if (output.type === 'Data') return readData(output, at, next)
    if (output.type === 'Opaque') return readOpaque(output, at, next)
    return readParts(output.type === 'Repetition' ? enter : read, merge, output, at, next)
  }

  return read
}
