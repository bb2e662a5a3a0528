import type { Unit } from '../../compiler/dialect.ts'
import { context, literal, spanOf } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression } from '../../compiler/ir/expressions.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { stackKeys } from '../shared/stack-keys.ts'
import { dialectByExtension, extensionOf } from '../table.ts'
import { call } from './runtime.ts'

export type Entries = Dictionary['entries']

const stack = context('stack')

const dictionary = (entries: Entries): Dictionary => ({ type: 'Dictionary', lazy: true, entries })

/** A file goes by its path below `root`, or else the project's folder. A registered template has the name it was given. */
function templateName({ settings: { filename, label, name = label } }: Unit): Expression {
  const hasExtension = filename !== label || dialectByExtension(name)
  return literal(hasExtension ? name.slice(0, name.length - extensionOf(name).length) : name)
}

/** `tag` holds what `dustCall` is to know of a tag that is no plain reference. */
export const callChunkFunction = (unit: Unit, callee: Expression, tag: Entries = []): Expression =>
  call('dustCall', callee, stack, context('call'), templateName(unit), ...(tag.length ? [dictionary(tag)] : []))

export function userFilter(unit: Unit, name: string): Expression | undefined {
  const filter = userHelper(unit, name)
  return filter && unit.settings.chunkHelpers
    ? call('dustWithContext', filter, stack, context('call'), templateName(unit))
    : filter
}

/** For filters that are named while rendering. */
export const filterTable = (unit: Unit, names: Iterable<string> = unit.settings.helpers.keys()): Dictionary =>
  dictionary(
    [...names].flatMap((name): Entries => {
      const filter = userFilter(unit, name)
      return filter ? [[name, filter]] : []
    }),
  )

/** A function that includes the partial that it is told to. It is handed the name as its context, on top of the stack. */
const anyPartial = (tag: Span): Expression => ({
  type: 'Body',
  takesCall: true,
  isParameter: true,
  body: [
    {
      type: 'Include',
      ...spanOf(tag),
      name: context('head'),
      stack: { type: 'Lookup', ...spanOf(tag), from: stack, path: [stackKeys.tail], functions: 'keep' },
    },
  ],
})

/** What a function can reach by name, through those of the chunk's `methods` that it calls. Default: all of them. */
export function reachableByName(unit: Unit, tag: Span, methods?: readonly string[]): Entries {
  const uses = (method: string): boolean => methods?.includes(method) ?? true
  const helpers = [...(unit.settings.chunkHelpers ?? [])]
  const entries: Entries = []
  if (uses('partial') && unit.host.match(['', '']).size) entries.push(['partial', anyPartial(tag)])
  else if (methods?.includes('partial')) {
    const problem = "This helper's module calls `chunk.partial`, which finds a name only in the `partials` option."
    unit.report.warn(tag.start, 'invalid-helpers', problem, 'Set that option to the templates that it may name.')
  }
  if (uses('helper') && helpers.length)
    entries.push([
      'helpers',
      dictionary(helpers.map(([label, { from, name, key }]) => [label, { type: 'Import', from, name, key }])),
    ])
  if ((uses('helper') || uses('reference')) && unit.settings.helpers.size)
    entries.push(['filterTable', filterTable(unit)])
  return entries
}
