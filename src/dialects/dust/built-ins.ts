import { bind, branch, literal, operation, print, spanOf } from '../../compiler/ir/build.ts'
import type { Expression, RuntimeName } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { call, runtime } from './runtime.ts'
import { nameOf, type Part, type Section } from './syntax.ts'
import { resolved, stack, type Lowering } from './values.ts'

export type Bodies = Map<string, Node[]>

export type BuiltIn = (lowering: Lowering, tag: Section, bodies: Bodies) => Node[]

/** The parameters among these that the tag has. */
function givenParams(lowering: Lowering, { params }: Section, ...names: string[]): Map<string, Expression> {
  const value = (name: string): Expression => {
    const argument = params.get(name)
    const isName =
      name === 'key' &&
      lowering.flavour.keysAreNames &&
      argument?.kind === 'constant' &&
      typeof argument.value === 'string'
    return isName ? call('valueOrName', stack, literal(argument.value)) : resolved(lowering, argument)
  }
  return new Map(names.filter((name) => params.has(name)).map((name) => [name, value(name)]))
}

const dictionary = (entries: Iterable<[string, Expression]>): Expression => ({
  type: 'Dictionary',
  entries: [...entries],
})

/** Any comparison may stand inside a `{@select}`, of this file or another, and then takes part in its choice. */
const comparison =
  (test: RuntimeName): BuiltIn =>
  (lowering, tag, bodies) => {
    const params = dictionary(givenParams(lowering, tag, 'key', 'value', 'type'))
    return bind(tag, 'result', call('dustCompare', stack, runtime(test), params), (result) => {
      const settle: Node = { type: 'Run', ...spanOf(tag), value: call('dustSettle', result) }
      const otherwise = bodies.get('else')
      const failed = otherwise ? [branch(tag, operation('===', result, literal(false)), otherwise)] : []
      return [branch(tag, result, [...(bodies.get('block') ?? []), settle], failed)]
    })
  }

const somePart = (parts: Part[], test: (part: Part) => boolean): boolean =>
  parts.some(
    (part) => test(part) || (part.type === 'Section' && [...part.bodies.values()].some((body) => somePart(body, test))),
  )

/** `{@any}` and `{@none}` wait for the end of the `{@select}`. A partial or a block in it may hold one too. */
function select(tag: Section, choice: Iterable<[string, Expression]>, body: Node[]): Node[] {
  const parts = tag.bodies.get('block') ?? []
  const defers = somePart(
    parts,
    (part) => part.type === 'Section' && part.sigil === '@' && ['any', 'none'].includes(nameOf(part.name)),
  )
  const mayDefer =
    defers ||
    somePart(
      parts,
      (part) => part.type === 'Partial' || part.type === 'Block' || (part.type === 'Section' && part.sigil === '+'),
    )
  const closed = mayDefer
    ? [print(tag, call('dustClose', { type: 'Capture', body, lazy: !defers }, stack), false)]
    : body
  return [
    {
      type: 'With',
      ...spanOf(tag),
      how: 'annotate',
      value: call('dustSelect', stack, dictionary(choice)),
      body: closed,
    },
  ]
}

const deferred =
  (wanted: boolean): BuiltIn =>
  (_, tag, bodies) => [
    print(tag, call('dustDefer', stack, literal(wanted), { type: 'Body', body: bodies.get('block') ?? [] }), false),
  ]

const onlyIf =
  (test: Expression): BuiltIn =>
  (_, tag, bodies) => [branch(tag, test, bodies.get('block') ?? [])]

const math: BuiltIn = (lowering, tag, bodies) => {
  const { params } = tag
  const [method, round] = [params.get('method'), params.get('round')]
  // Dust does not render these two when they are quoted: such a method is unknown, and such a `round` is true.
  if (!params.has('key') || !method || method.kind === 'inline') return []
  const args = [params.get('key'), method, params.get('operand')].map((argument) => resolved(lowering, argument))
  const result = call(
    'dustMath',
    ...args,
    ...(round ? [round.kind === 'inline' ? literal(true) : resolved(lowering, round)] : []),
  )
  const body = bodies.get('block')
  if (!body) return [print(tag, result, false)]
  return bind(tag, 'result', result, (key) => [
    branch(tag, operation('!==', key, literal(undefined)), select(tag, [['key', key]], body)),
  ])
}

const contextDump: BuiltIn = (lowering, tag) => {
  const args = ['key', 'to'].map((name) => resolved(lowering, tag.params.get(name)))
  return [print(tag, call('dustDump', stack, ...args), false)]
}

/** The helpers of dustjs-helpers. */
export const builtIns = new Map<string, BuiltIn>([
  ['eq', comparison('equal')],
  ['ne', comparison('unequal')],
  ['lt', comparison('less')],
  ['lte', comparison('lessOrEqual')],
  ['gt', comparison('greater')],
  ['gte', comparison('greaterOrEqual')],
  [
    'select',
    (lowering, tag, bodies) => select(tag, givenParams(lowering, tag, 'key', 'type'), bodies.get('block') ?? []),
  ],
  ['any', deferred(true)],
  ['none', deferred(false)],
  ['first', onlyIf(call('dustFirst', stack))],
  ['last', onlyIf(call('dustLast', stack))],
  ['sep', onlyIf(operation('!', call('dustLast', stack)))],
  ['math', math],
  ['size', (lowering, tag) => [print(tag, call('dustSize', resolved(lowering, tag.params.get('key'))), true)]],
  ['contextDump', contextDump],
])
