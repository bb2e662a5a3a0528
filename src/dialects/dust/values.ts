import { bind, call, context, either, literal, operation, runtime, spanOf } from '../../compiler/ir/build.ts'
import type { Unit } from '../../compiler/dialect.ts'
import { reportUnknown, userHelper } from '../../compiler/link/helpers.ts'
import type {
  Block,
  Dictionary,
  Expression,
  Lookup,
  Node,
  Print,
  RuntimeName,
  Span,
  StackRules,
} from '../../compiler/ir/nodes.ts'
import type { Argument, Flavour, Inline, Params, Path, Reference } from './syntax.ts'

export interface Lowering {
  unit: Unit
  flavour: Flavour
  rules: StackRules
  blocks: Block[]
  /** The filter that a reference ends with, as `{%esc}` has set it. */
  auto: string | undefined
  /** Paths that were read before an explicit context took effect. */
  held?: Map<Argument, Expression>
}

export const stack = context('stack')

const builtInFilters = new Map<string, RuntimeName>([
  ['h', 'escape'],
  ['j', 'dustJsString'],
  ['js', 'dustJson'],
  ['jp', 'dustParseJson'],
  ['u', 'dustUri'],
  ['uc', 'dustUriComponent'],
])

/** With `missing: 'warn'` a name that Dust does not know does nothing, as in Dust, even if the kit has it. */
export function libraryHelper({ library, settings }: Unit, name: string): Expression | undefined {
  const found = library.find(name)
  return found?.type === 'Runtime' && found.name.startsWith('kit') && settings.missing === 'warn' ? undefined : found
}

export function lookup(path: Path, functions: Lookup['functions']): Lookup {
  const keys = path.keys.map((key) => (typeof key === 'string' ? key : lookup(key, 'keep')))
  const [first] = keys
  const isPosition = !path.current && (first === '$idx' || first === '$len')
  const from = isPosition ? call('dustPosition', stack, literal(first)) : path.current ? 'head' : 'stack'
  return { type: 'Lookup', start: path.start, end: path.end, from, path: isPosition ? keys.slice(1) : keys, functions }
}

/** What a path stands for once a function there has been called. */
export function valueOf({ unit, held }: Lowering, path: Path): Expression {
  const early = held?.get(path)
  if (unit.settings.chunkHelpers) return call('dustChunk', early ?? lookup(path, 'bind'), stack, context('call'))
  return early ? call('called', early) : lookup(path, 'call')
}

/** Dust skips filters for an empty value and for a quoted parameter. These must see every value. */
const safeguards = new Set(['safeUrl', 'scriptJson'])

const given = [context('printed'), context('owner')]

const onlyEscaped = either(call('dustPrint', ...given), call('dustPrintIn', context('printed'), stack, context('key')))

function findFilters(unit: Unit, applied: Reference['filters']): Expression[] {
  const items: Expression[] = []
  for (const { name, start } of applied) {
    const builtIn = builtInFilters.get(name)
    const filter = userHelper(unit, name) ?? (builtIn ? runtime(builtIn) : libraryHelper(unit, name))
    if (filter) items.push(filter)
    else reportUnknown(unit, name, start, 'unknown-filter', ['s', ...builtInFilters.keys()])
  }
  return items
}

function formatThrough(items: Expression[]): Expression {
  const filters: Expression = { type: 'List', items }
  return either(call('dustFilter', ...given, filters), call('dustFilter', ...given, filters, stack))
}

/** Prints a value as a reference does: nothing if it is empty, and otherwise through its filters. */
export function printValue(
  { unit, auto }: Lowering,
  { start, end }: Span,
  value: Expression,
  written: Reference['filters'],
  path?: string,
): Print {
  const named = written.filter(({ name }) => name !== 's')
  const last = named.length === written.length ? auto : undefined
  const escape = last === 'h'
  const applied = last ? [...named, { name: last, start }] : named
  const through = (escape ? named : applied).map(({ name }) => name)
  const node: Print = { type: 'Print', start, end, value, escape, format: onlyEscaped, path, through }
  if (escape && !named.length && !userHelper(unit, 'h')) return node
  const filters = findFilters(unit, applied)
  if (!through.some((name) => safeguards.has(name))) return { ...node, format: formatThrough(filters) }
  const unquoted =
    unit.settings.mode === 'string'
      ? call('dustUnquote', value, stack)
      : call('dustUnquotePending', value, stack, context('call'))
  const filtered = filters.reduce<Expression>((inner, filter) => call(filter, inner), context('printed'))
  return { ...node, value: either(value, unquoted), format: escape ? filtered : operation('??', filtered, literal('')) }
}

export function lowerReference(lowering: Lowering, reference: Reference): Print {
  const { path, filters } = reference
  return printValue(
    lowering,
    reference,
    valueOf(lowering, path),
    filters,
    lowering.unit.source.slice(path.start, path.end),
  )
}

const lowerInline = (lowering: Lowering, { parts }: Inline): Node[] =>
  parts.map((part) => (part.type === 'Text' ? part : lowerReference(lowering, part)))

/** The value of a parameter here and now. A quoted one is rendered; a path may name one from further out. */
export function resolved(lowering: Lowering, argument: Argument | undefined): Expression {
  if (argument?.kind === 'inline') return { type: 'Capture', body: lowerInline(lowering, argument) }
  if (argument?.kind !== 'path') return literal(argument?.value)
  const value = valueOf(lowering, argument)
  return either(value, call('dustResolve', value, stack))
}

/** The same without escaping, for a value that is not printed as it is. */
export const resolvedAsText = (lowering: Lowering, argument: Argument | undefined): Expression =>
  resolved({ ...lowering, auto: undefined }, argument)

/** Parameters as they go on the stack. A quoted one is rendered wherever it is used. */
export function pushedParams(lowering: Lowering, params: Params): Dictionary {
  const entries = [...params].map(([name, argument]): [string, Expression] => {
    if (argument.kind === 'constant') return [name, literal(argument.value)]
    if (argument.kind === 'path') return [name, lowering.held?.get(argument) ?? lookup(argument, 'bind')]
    lowering.rules.open = true
    return [
      name,
      { type: 'Dictionary', lazy: true, entries: [['$raw', { type: 'Body', body: lowerInline(lowering, argument) }]] },
    ]
  })
  return { type: 'Dictionary', entries, lazy: true }
}

export const pushed = (span: Span, params: Dictionary, body: Node[]): Node[] =>
  params.entries.length && body.length ? [{ type: 'With', ...spanOf(span), how: 'push', value: params, body }] : body

/** Applies a tag's explicit context. Its paths are read before that, and everything else after. */
export function inContext(
  lowering: Lowering,
  tag: Span & { context: Path | undefined },
  early: Argument[],
  lower: (lowering: Lowering) => Node[],
): Node[] {
  const { context: path } = tag
  if (!path) return lower(lowering)
  const held = new Map<Argument, Expression>()
  const hold = ([next, ...rest]: Path[]): Node[] =>
    next
      ? bind(tag, 'param', lookup(next, 'bind'), (variable) => (held.set(next, variable), hold(rest)))
      : [{ type: 'With', ...spanOf(tag), how: 'root', value: lookup(path, 'keep'), body: lower({ ...lowering, held }) }]
  return hold(early.filter((argument) => argument.kind === 'path'))
}
