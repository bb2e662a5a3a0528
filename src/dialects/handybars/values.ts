import { call, context, literal, operation, runtime, spanOf } from '../../compiler/build.ts'
import type { Unit } from '../../compiler/dialect.ts'
import { userHelper } from '../../compiler/helpers.ts'
import type { Dictionary, Expression, Include, Lookup, Node, RuntimeName, Span } from '../../compiler/ir.ts'
import { kit, type KitHelper } from '../kit.ts'
import type { Argument, Invocation, Path } from './parse.ts'

export type Call = Omit<Invocation, 'type'>

export const [head, stack] = [context('head'), context('stack')]

const variables = new Map<string, RuntimeName>([
  ['@index', 'barsIndex'],
  ['@key', 'barsKey'],
  ['@first', 'barsFirst'],
  ['@last', 'barsLast'],
])

/** The helpers that every template has in the original, which no function in the data replaces. */
const defaults = new Set(['not', 'unless', 'has', 'is', 'isNot', 'all', 'any', 'get', 'lookup', 'log'])

/** The helpers that a lone name calls. Any other, such as `date`, is far more likely a key of the data. */
const needNoArguments = new Set(['pi', 'random', 'log'])

export const read = (span: Span, from: Lookup['from'], ...path: Lookup['path']): Lookup => ({
  type: 'Lookup',
  ...spanOf(span),
  from,
  path,
  functions: 'keep',
})

export const nameOf = ({ target }: Call): string | undefined => (target.keys.length === 1 ? target.keys[0] : undefined)

export const hasItems = (span: Span, value: Expression): Expression => read(span, call('barsItems', value), 'length')

export function lowerPath(unit: Unit, path: Path): Expression {
  const keys = path.keys.map((key) =>
    typeof key === 'string' ? key : key.type === 'Literal' ? String(key.value) : lowerArgument(unit, key),
  )
  let scope: Expression = stack
  while (keys[0] === '@parent' || keys[0] === '@root' || keys[0] === '@env') {
    const step = keys.shift()
    if (step !== '@env') scope = call(step === '@root' ? 'barsRoot' : 'barsParent', scope)
  }
  const variable = typeof keys[0] === 'string' && variables.get(keys[0])
  if (variable) return read(path, call(variable, scope), ...keys.slice(1))
  const isThis = keys[0] === 'this' || keys[0] === '@value'
  if (isThis) keys.shift()
  const [first] = keys
  // As in the original, `this.x` goes on to the contexts further out when this one has no `x`.
  if (typeof first !== 'string' || (isThis && first === 'length'))
    return scope === stack ? read(path, 'head', ...keys) : read(path, scope, '0', ...keys)
  if (scope === stack) return read(path, 'stack', ...keys)
  const fixed = keys.every((key) => typeof key === 'string') ? keys : [first]
  return read(path, call('findPath', scope, ...fixed.map(literal)), ...keys)
}

export function lowerArgument(unit: Unit, argument: Argument): Expression {
  switch (argument.type) {
    case 'Literal':
      return argument
    case 'Path':
      return lowerPath(unit, argument)
    case 'List':
      return { type: 'List', items: lowerArguments(unit, argument.items) }
    case 'Invocation':
      return lowerCall(unit, argument)
  }
}

export const lowerArguments = (unit: Unit, args: Argument[]): Expression[] =>
  args.map((argument) => lowerArgument(unit, argument))

const lowerHash = (unit: Unit, hash: Call['hash']): Dictionary => ({
  type: 'Dictionary',
  entries: hash.map(([name, argument]) => [name, lowerArgument(unit, argument)]),
})

/** Named arguments as they go on the stack. */
export function hashFrame(unit: Unit, { hash }: Call, ...more: Dictionary['entries']): Dictionary | undefined {
  const entries = [...lowerHash(unit, hash).entries, ...more]
  return entries.length ? { type: 'Dictionary', entries: [...entries, ['@hash', literal(true)]] } : undefined
}

export function includePartial(unit: Unit, node: Call, name: Expression, args: Argument[], body?: Node[]): Include {
  const block: Dictionary['entries'] = body ? [['@partial-block', { type: 'Body', body }]] : []
  const frame = hashFrame(unit, node, ...block)
  const outer: Expression = frame ? { type: 'List', items: [frame, stack] } : stack
  return {
    type: 'Include',
    ...spanOf(node),
    name,
    stack: { type: 'List', items: [args[0] ? lowerArgument(unit, args[0]) : head, outer] },
  }
}

/** The kit's helper that a call means, if the user has none of that name. */
export function kitHelper(unit: Unit, node: Call): KitHelper | undefined {
  const name = nameOf(node) ?? ''
  const isCall =
    node.args.length > 0 || needNoArguments.has(name) || ('body' in node && kit.get(name)?.block === 'text')
  return isCall && !userHelper(unit, name) && !unit.host.offers(name) ? kit.get(name) : undefined
}

export function callKit(unit: Unit, node: Call, helper: KitHelper, args: Expression[]): Expression {
  const name = nameOf(node) ?? ''
  if (args.length < helper.least) {
    unit.report.error(
      node.start,
      'invalid-tag',
      `${name} needs at least ${helper.least} argument${helper.least > 1 ? 's' : ''}.`,
      'Add what is missing.',
    )
  }
  const named = node.hash.filter(([key]) => helper.hash?.includes(key))
  const all = [
    ...(helper.takesContext && !args.length ? [head] : args),
    ...(named.length ? [lowerHash(unit, named)] : []),
  ]
  const result = call(
    defaults.has(name) ? helper.runtime : call('prefer', lowerPath(unit, node.target), head, runtime(helper.runtime)),
    ...all,
  )
  return args.length ? result : operation('??', call('called', lowerPath(unit, node.target)), result)
}

/** Calls whatever the name finds while rendering: a function in the data, an imported template or the user's helper. */
export function invoke(unit: Unit, node: Call, body?: Node[], otherwise?: Node[]): Expression {
  const name = nameOf(node)
  const found = lowerPath(unit, node.target)
  const own = name === undefined ? undefined : userHelper(unit, name)
  const shadow = read(node.target, 'head', name ?? '')
  const target = own ? (node.args.length ? call('prefer', shadow, head, own) : operation('??', shadow, own)) : found
  const trust = unit.settings.mode === 'string' ? runtime('raw') : call('rawPending', context('call'))
  const bodies = [body, otherwise].flatMap((nodes): Expression[] => (nodes ? [{ type: 'Body', body: nodes }] : []))
  const args: Expression = { type: 'List', items: lowerArguments(unit, node.args) }
  const label = literal(unit.source.slice(node.target.start, node.target.end))
  return call('barsInvoke', target, label, args, lowerHash(unit, node.hash), stack, context('call'), trust, ...bodies)
}

/** The test of `if`: one value has items, or two are the same. */
export function lowerCondition(unit: Unit, node: Call): Expression {
  const [value = literal(undefined), other] = lowerArguments(unit, node.args)
  return other ? operation('===', value, other) : hasItems(node, value)
}

/** The value of a call that has no body. */
export function lowerCall(unit: Unit, node: Call): Expression {
  const name = nameOf(node) ?? ''
  if (userHelper(unit, name)) return invoke(unit, node)
  if (unit.host.offers(name))
    return call('raw', { type: 'Capture', lazy: true, body: [includePartial(unit, node, literal(name), node.args)] })
  const helper = kitHelper(unit, node)
  if (helper) return callKit(unit, node, helper, lowerArguments(unit, node.args))
  const [first] = node.args
  if (first && name === 'if')
    return operation('||', operation('!', operation('!', lowerCondition(unit, node))), literal(''))
  if (first && name === 'each') return lowerArgument(unit, first)
  if (first && name === 'with') return literal('')
  if (first && name === 't' && unit.settings.locales) {
    return {
      type: 'Translate',
      ...spanOf(node),
      key: lowerArgument(unit, first),
      values: node.args[1] ? lowerArgument(unit, node.args[1]) : lowerHash(unit, node.hash),
    }
  }
  const shared = first && unit.library.find(name)
  return shared ? call(shared, ...lowerArguments(unit, node.args)) : invoke(unit, node)
}
