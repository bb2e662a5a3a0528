import { bind, branch, context, literal, print, spanOf } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import type { Bodies } from './built-ins.ts'
import { callChunkFunction, reachableByName, type Entries } from './chunks.ts'
import { call } from './runtime.ts'
import type { Section } from './syntax.ts'
import { lookup, printValue, pushed, pushedParams, stack, valueOf, type Lowering } from './values.ts'

export const bodyFunctions = (bodies: Bodies, takesCall?: boolean): Dictionary => ({
  type: 'Dictionary',
  lazy: true,
  entries: [...bodies].map(([name, body]) => [name, { type: 'Body', body, takesCall }]),
})

/** `{#x}` over a value. */
export function visit(lowering: Lowering, tag: Section, value: Expression, bodies: Bodies): Node[] {
  const each = (source: Expression): Node[] => [
    {
      type: 'Each',
      start: tag.start,
      end: tag.end,
      value: source,
      body: bodies.get('block') ?? [],
      otherwise: bodies.get('else') ?? [],
      rescue: bodies.get('error'),
    },
  ]
  if (!bodies.size) return [{ type: 'Run', ...spanOf(tag), value }]
  if (!tag.params.size) return each(value)
  return bind(tag, 'section', value, (source) => pushed(tag, pushedParams(lowering, tag.params), each(source)))
}

/** Calls a function that takes chunks. Unless it writes its own output, `otherwise` gets what it returned. */
export function callWithChunks(
  lowering: Lowering,
  tag: Section,
  callee: Expression,
  bodies: Bodies,
  extras: Entries,
  otherwise: (value: Expression, bodies: Bodies) => Node[],
): Node[] {
  return bind(tag, 'bodies', bodyFunctions(bodies, true), (functions) => {
    const render = (name: string): Node[] => {
      const body: Expression = { type: 'Lookup', ...spanOf(tag), from: functions, path: [name], functions: 'keep' }
      return [print(tag, call(body, stack, context('call')), false)]
    }
    const result = callChunkFunction(lowering.unit, callee, [
      ['bodies', functions],
      ['params', pushedParams(lowering, tag.params)],
      ...new Map(extras),
    ])
    return bind(tag, 'result', result, (value) => {
      const returned = otherwise(value, new Map([...bodies.keys()].map((name) => [name, render(name)])))
      const test = branch(tag, call('dustWritten', value), [printValue(lowering, tag, value, [])], returned)
      return [test.type === 'If' && bodies.has('error') ? { ...test, rescue: render('error') } : test]
    })
  })
}

export function lowerSection(lowering: Lowering, tag: Section, bodies: Bodies): Node[] {
  if (!lowering.unit.settings.chunkHelpers) return visit(lowering, tag, valueOf(lowering, tag.name), bodies)
  const callee = lowering.readEarly?.get(tag.name) ?? lookup(tag.name, 'bind')
  // Nothing is known of a function in the data. A section with no text is of no use unless it calls one.
  const isEmpty = [...tag.bodies.values()].flat().every((part) => part.type === 'Text' && !part.value.trim())
  const extras = isEmpty ? reachableByName(lowering.unit, tag) : []
  if (!bodies.size) extras.push(['isSection', literal(true)])
  return callWithChunks(lowering, tag, callee, bodies, extras, (value, rendered) =>
    visit(lowering, tag, value, rendered),
  )
}

export function lowerTest(lowering: Lowering, tag: Section, bodies: Bodies): Node[] {
  const test = call('dustExists', lowering.readEarly?.get(tag.name) ?? lookup(tag.name, 'keep'))
  const [main = [], other = []] = [bodies.get('block'), bodies.get('else')]
  const [body, otherwise] = tag.sigil === '?' ? [main, other] : [other, main]
  return [{ type: 'If', start: tag.start, end: tag.end, test, body, otherwise, rescue: bodies.get('error') }]
}
