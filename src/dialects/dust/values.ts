import type { Unit } from '../../compiler/dialect.ts'
import { bind, context, literal, operation, spanOf, traitsOf } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression, Lookup, RuntimeName } from '../../compiler/ir/expressions.ts'
import type { Block, FittedPrint, FitValue, Node, Print, Span } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { libraryHelper } from '../shared/kit-helpers.ts'
import { reportUnknown } from '../shared/unknown-helper.ts'
import { callChunkFunction, filterTable, userFilter, type Entries } from './chunks.ts'
import { call, runtime } from './runtime.ts'
import type { Argument, Flavour, Inline, Params, Path, Reference } from './syntax.ts'

export interface Lowering {
  unit: Unit
  flavour: Flavour
  blocks: Block[]
  /** The filter that a reference ends with, as `{%esc}` has set it. */
  autoFilter: string | undefined
  /** Paths that were read before an explicit context took effect. */
  readEarly?: Map<Argument, Expression>
}

export const stack = context('stack')

export const waits = ({ unit }: Lowering): boolean => unit.settings.mode !== 'string'

/** What stays in view under an explicit context. */
export const globalsOf = ({ unit }: Lowering): Expression | undefined =>
  unit.settings.chunkHelpers && call('dustGlobals', stack)

const builtInFilters = new Map<string, RuntimeName>([
  ['h', 'escape'],
  ['j', 'dustJsString'],
  ['js', 'dustJson'],
  ['jp', 'dustParseJson'],
  ['u', 'dustUri'],
  ['uc', 'dustUriComponent'],
])

export function lookup(path: Path, functions: Lookup['functions']): Lookup {
  const keys = path.keys.map((key) => (typeof key === 'string' ? key : lookup(key, 'keep')))
  const [first] = keys
  const isPosition = !path.keepsToContext && (first === '$idx' || first === '$len')
  const from = isPosition ? call('dustPosition', stack, literal(first)) : path.keepsToContext ? 'head' : 'stack'
  const isWhole = path.isWhole && !isPosition && (keys.length > 1 || typeof first !== 'string')
  return { type: 'Lookup', ...spanOf(path), from, path: isPosition ? keys.slice(1) : keys, functions, isWhole }
}

/** What a path stands for once a function there has been called. */
export function valueOf(lowering: Lowering, path: Path, tag?: Entries): Expression {
  const { unit, readEarly } = lowering
  const early = readEarly?.get(path)
  if (unit.settings.chunkHelpers) return callChunkFunction(unit, early ?? lookup(path, 'bind'), tag)
  return early ? call(waits(lowering) ? 'calledPending' : 'called', early) : lookup(path, 'call')
}

/** How a function that both writes and returns a value is to have that value printed. */
export function filterEntries({ unit, autoFilter }: Lowering, names: string[]): Entries {
  const own = names.flatMap((name): Entries => {
    const filter = builtInFilters.has(name) || userHelper(unit, name) ? undefined : libraryHelper(unit, name)
    return filter ? [[name, filter]] : filterTable(unit, [name]).entries
  })
  const entries: Entries = autoFilter === 'h' ? [] : [['auto', literal(autoFilter ?? null)]]
  if (names.length) entries.push(['filters', { type: 'List', items: names.map(literal) }])
  if (own.length) entries.push(['filterTable', { type: 'Dictionary', lazy: true, entries: own }])
  return entries
}

const printed = context('printed')

const isSafeguard = (filter: Expression): boolean =>
  !!traitsOf(filter.type === 'Call' ? filter.args[0] : filter).isSafeguard

function findFilters(unit: Unit, applied: Reference['filters']): Expression[] {
  const items: Expression[] = []
  for (const { name, start } of applied) {
    const builtIn = builtInFilters.get(name)
    const filter = userFilter(unit, name) ?? (builtIn ? runtime(builtIn) : libraryHelper(unit, name))
    if (filter) items.push(filter)
    else reportUnknown(unit, name, start, 'unknown-filter', ['s', ...builtInFilters.keys()])
  }
  return items
}

/** A safeguard sees an empty value too. An `h` at the end is what the place's own escaping replaces. */
function fitReference(unit: Unit, found: Expression, named: Reference['filters'], fit: FitValue): FittedPrint {
  const items = findFilters(unit, named)
  for (let last; (last = items.at(-1))?.type === 'Runtime' && last.name === 'escape';) items.pop()
  const filtered = items.some(isSafeguard)
    ? items.reduce<Expression>((inner, filter) => call(filter, inner), printed)
    : call('dustApply', printed, { type: 'List', items })
  return {
    value:
      unit.settings.mode === 'string'
        ? call('dustPlain', found, stack)
        : call('dustPlainPending', found, stack, context('call')),
    format: call('escape', fit(items.length ? filtered : printed, 'dustText')),
  }
}

/** Prints a value as a reference does: nothing if it is empty, and otherwise through its filters. */
export function printValue(
  { unit, autoFilter }: Lowering,
  { start, end }: Span,
  value: Expression,
  written: Reference['filters'],
  path?: string,
): Print {
  const named = written.filter(({ name }) => name !== 's')
  let last = named.length === written.length ? autoFilter : undefined
  // Only `s` says that a value is raw. What `{%esc:j}` gives must still be fit for its place.
  if (last && last !== 'h' && unit.settings.contextual && unit.settings.escape) {
    named.push({ name: last, start })
    last = 'h'
  }
  const escape = last === 'h'
  const applied = last ? [...named, { name: last, start }] : named
  const through = (escape ? named : applied).map(({ name }) => name)
  const isPending = unit.settings.mode !== 'string'
  const node: Print = {
    type: 'Print',
    start,
    end,
    value,
    escape,
    format: call(isPending ? 'dustReferencePending' : 'dustReference', printed, stack, context('call')),
    path,
    through,
    fitted: (fit) => fitReference(unit, value, named, fit),
  }
  if (escape && !named.length && !userHelper(unit, 'h')) return node
  const filters = findFilters(unit, applied)
  // Dust skips filters for an empty value and for a quoted parameter, but a safeguard must see every value.
  if (!filters.some(isSafeguard)) {
    const list: Expression = { type: 'List', items: filters }
    const printer = isPending ? [runtime('dustReferencePending')] : []
    return { ...node, format: call('dustFiltered', printed, list, stack, context('call'), ...printer) }
  }
  const unquoted = isPending
    ? call('dustUnquotePending', value, stack, context('call'))
    : call('dustUnquote', value, stack)
  const filtered = filters.reduce<Expression>((inner, filter) => call(filter, inner), printed)
  return { ...node, value: unquoted, format: escape ? filtered : operation('??', filtered, literal('')) }
}

export function lowerReference(lowering: Lowering, reference: Reference): Print {
  const { unit } = lowering
  const { path, filters } = reference
  const names = filters.map(({ name }) => name)
  const value = valueOf(lowering, path, unit.settings.chunkHelpers && filterEntries(lowering, names))
  return printValue(lowering, reference, value, filters, unit.source.slice(path.start, path.end))
}

const lowerInline = (lowering: Lowering, { parts }: Inline): Node[] =>
  parts.map((part) => (part.type === 'Text' ? part : lowerReference(lowering, part)))

/** The value of a parameter here and now. A quoted one is rendered; a path may name one from further out. */
export function resolved(lowering: Lowering, argument: Argument | undefined): Expression {
  if (argument?.kind === 'inline') return { type: 'Capture', body: lowerInline(lowering, argument) }
  if (argument?.kind !== 'path') return literal(argument?.value)
  const value = valueOf(lowering, argument)
  return waits(lowering) ? call('dustResolvePending', value, stack, context('call')) : call('dustResolve', value, stack)
}

/** The same without escaping, for a value that is not printed as it is. */
export const resolvedAsText = (lowering: Lowering, argument: Argument | undefined): Expression =>
  resolved({ ...lowering, autoFilter: undefined }, argument)

/** Parameters as they go on the stack. A quoted one is rendered wherever it is used. */
export function pushedParams(lowering: Lowering, params: Params): Dictionary {
  const entries = [...params].map(([name, argument]): [string, Expression] => {
    if (argument.kind === 'constant') return [name, literal(argument.value)]
    if (argument.kind === 'path') return [name, lowering.readEarly?.get(argument) ?? lookup(argument, 'bind')]
    return [
      name,
      {
        type: 'Dictionary',
        lazy: true,
        entries: [['$raw', { type: 'Body', body: lowerInline(lowering, argument), isParameter: true }]],
      },
    ]
  })
  return { type: 'Dictionary', entries, lazy: true }
}

export const pushed = (span: Span, params: Dictionary, body: Node[]): Node[] =>
  params.entries.length && body.length ? [{ type: 'With', ...spanOf(span), how: 'push', value: params, body }] : body

/** Applies an explicit context. In `{#list:user a=b}`, the `early` paths `list` and `b` are read outside `user`. */
export function inContext(
  lowering: Lowering,
  tag: Span & { context: Path | undefined },
  early: Argument[],
  lower: (lowering: Lowering) => Node[],
): Node[] {
  const { context: path } = tag
  if (!path) return lower(lowering)
  const readEarly = new Map<Argument, Expression>()
  const readFirst = ([next, ...rest]: Path[]): Node[] => {
    if (!next) {
      const root = { how: 'root', value: lookup(path, 'keep'), tail: globalsOf(lowering) } as const
      return [{ type: 'With', ...spanOf(tag), ...root, body: lower({ ...lowering, readEarly }) }]
    }
    return bind(tag, 'param', lookup(next, 'bind'), (variable) => {
      readEarly.set(next, variable)
      return readFirst(rest)
    })
  }
  return readFirst(early.filter((argument) => argument.kind === 'path'))
}
