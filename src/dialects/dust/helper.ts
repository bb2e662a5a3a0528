import { bind, branch, context, literal, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node, Print } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { kit } from '../kit.ts'
import { libraryHelper } from '../shared/kit-helpers.ts'
import { stackKeys } from '../shared/stack-keys.ts'
import { reportUnknown } from '../shared/unknown-helper.ts'
import { builtIns, type Bodies } from './built-ins.ts'
import { filterTable, reachableByName } from './chunks.ts'
import { call, runtime } from './runtime.ts'
import { bodyFunctions, callWithChunks, visit } from './section.ts'
import { nameOf, type Section } from './syntax.ts'
import {
  filterEntries,
  printValue,
  pushed,
  pushedParams,
  resolvedAsText,
  stack,
  valueOf,
  waits,
  type Lowering,
} from './values.ts'

/** `undefined` where the data names them. */
function filterNames({ params }: Section): string[] | undefined {
  const written = params.get('filters') ?? { kind: 'constant', value: '' }
  return written.kind === 'constant' ? String(written.value).split('|').filter(Boolean) : undefined
}

/** A helper's result is printed as a reference is, through the filters that its `filters` parameter names. */
function printResult(lowering: Lowering, tag: Section, result: Expression): Node[] {
  const { unit, autoFilter } = lowering
  const names = filterNames(tag)
  let node: Print
  if (names) {
    const filters = names.map((name) => ({ name, start: tag.start }))
    node = printValue(lowering, tag, result, filters)
  } else {
    const chosen = resolvedAsText(lowering, tag.params.get('filters'))
    const filtered = call('dustFilterBy', result, chosen, literal(autoFilter), filterTable(unit))
    node = printValue({ ...lowering, autoFilter: autoFilter && 'h' }, tag, filtered, [])
  }
  return [{ ...node, through: [nameOf(tag.name), ...(node.through ?? [])] }]
}

/** A path may name a quoted parameter from further out, whose pending values the helper must not meet. */
const onceRendered = (lowering: Lowering, value: Expression): Expression =>
  waits(lowering) ? call('dustResolvePending', value, stack, context('call'), runtime('raw')) : value

/** Quoted parameters arrive as plain text, since what the helper returns is escaped. */
const paramsOf = (lowering: Lowering, { params }: Section): [string, Expression][] =>
  [...params].map(([name, argument]) => [
    name,
    argument.kind === 'path' ? onceRendered(lowering, valueOf(lowering, argument)) : resolvedAsText(lowering, argument),
  ])

function lowerTranslation(lowering: Lowering, tag: Section): Node[] {
  if (!tag.params.has('key'))
    lowering.unit.report.fail(tag.start, 'invalid-tag', '{@t} needs a key.', 'Write {@t key="name"/}.')
  const entries = [...tag.params]
    .filter(([name]) => name !== 'key')
    .map(([name, argument]): [string, Expression] => [name, resolvedAsText(lowering, argument)])
  const key = resolvedAsText(lowering, tag.params.get('key'))
  return printResult(lowering, tag, {
    type: 'Translate',
    ...spanOf(tag),
    key,
    values: entries.length ? { type: 'Dictionary', entries } : undefined,
  })
}

/** The parameters are the arguments, in order. With a body, the result is tested or visited. */
function lowerLibraryCall(lowering: Lowering, tag: Section, helper: Expression, bodies: Bodies): Node[] {
  const entry = kit.get(nameOf(tag.name))
  const params = [...tag.params]
    .filter(([name]) => name !== 'filters')
    .map(([name, argument]): [string, Expression] => [name, resolvedAsText(lowering, argument)])
  const named = params.filter(([name]) => entry?.hash?.includes(name))
  const args = params.filter((param) => !named.includes(param)).map(([, value]) => value)
  const result = call(helper, ...args, ...(named.length ? [{ type: 'Dictionary', entries: named } as const] : []))
  if (!bodies.size) return printResult(lowering, tag, result)
  if (entry?.block === 'test') return [branch(tag, result, bodies.get('block') ?? [], bodies.get('else'))]
  return visit(lowering, { ...tag, params: new Map() }, result, bodies)
}

/** A `{@select}` keeps its state on the top frame of the stack, so the state is copied to parameters pushed over that. */
function keepingChoice(tag: Section, push: (body: Node[]) => Node[], body: Node[]): Node[] {
  const noted: Expression = { type: 'Lookup', ...spanOf(tag), from: stack, path: [stackKeys.note], functions: 'keep' }
  return bind(tag, 'choice', noted, (choice) =>
    push([{ type: 'With', ...spanOf(tag), how: 'annotate', value: call('dustSelect', stack, choice), body }]),
  )
}

export function lowerHelper(lowering: Lowering, tag: Section, written: Bodies): Node[] {
  const { unit, flavour } = lowering
  const name = nameOf(tag.name)
  const onTop = (body: Node[]): Node[] =>
    flavour.params === 'on-top' ? pushed(tag, pushedParams(lowering, tag.params), body) : body
  const bodies: Bodies = new Map([...written].map(([key, body]) => [key, onTop(body)]))

  // Dust keeps filters and helpers apart, so an export of `helpers` with the same name is the filter.
  const chunkHelper = unit.settings.chunkHelpers?.get(name)
  if (chunkHelper) {
    const extras = [
      ...filterEntries(lowering, filterNames(tag) ?? []),
      ...reachableByName(unit, tag, chunkHelper.methods),
    ]
    const callee: Expression = { type: 'Import', from: chunkHelper.from, name: chunkHelper.name, key: chunkHelper.key }
    return callWithChunks(lowering, tag, callee, bodies, extras, (value, rendered) =>
      rendered.size ? visit(lowering, tag, value, rendered) : printResult(lowering, tag, value),
    )
  }
  const own = userHelper(unit, name)
  if (own) {
    const params: Expression = { type: 'Dictionary', entries: paramsOf(lowering, tag) }
    return printResult(
      lowering,
      tag,
      call('dustHelper', own, params, stack, ...(bodies.size ? [bodyFunctions(bodies)] : [])),
    )
  }
  const builtIn = builtIns.get(name)
  if (builtIn && flavour.params === 'on-top' && (name === 'select' || name === 'math')) {
    return builtIn(lowering, tag, new Map([...written].map(([key, body]) => [key, keepingChoice(tag, onTop, body)])))
  }
  if (builtIn) return builtIn(lowering, tag, bodies)
  if (name === 't' && unit.settings.locales) return lowerTranslation(lowering, tag)
  const helper = libraryHelper(unit, name)
  if (helper) return lowerLibraryCall(lowering, tag, helper, bodies)
  reportUnknown(unit, name, tag.start, 'unknown-helper', builtIns.keys())
  return []
}
