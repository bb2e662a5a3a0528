import type { Unit } from '../../compiler/dialect.ts'
import { literal, operation } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression, RuntimeName } from '../../compiler/ir/expressions.ts'
import { stackKeys } from '../shared/stack-keys.ts'
import { lowerCall } from './calls.ts'
import { hasItems, head, list, read, stack, type Call } from './lowering.ts'
import type { Argument, Path } from './parse.ts'
import { call, runtime } from './runtime.ts'

const variables = new Map<string, RuntimeName>([
  ['@index', 'barsIndex'],
  ['@key', 'barsKey'],
  ['@first', 'barsFirst'],
  ['@last', 'barsLast'],
  ['@partial-block', 'barsBlock'],
])

export function lowerPath(unit: Unit, path: Path): Expression {
  const keys = path.keys.map((key) => (typeof key === 'string' ? key : lowerArgument(unit, key)))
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
    return scope === stack ? read(path, head, ...keys) : read(path, scope, stackKeys.head, ...keys)
  return { ...read(path, 'stack', ...keys), stack: scope === stack ? undefined : scope }
}

export function lowerArgument(unit: Unit, argument: Argument): Expression {
  switch (argument.type) {
    case 'Literal':
      return argument
    case 'Path':
      return lowerPath(unit, argument)
    case 'List':
      return list(...lowerArguments(unit, argument.items))
    case 'Invocation':
      return lowerCall(unit, argument)
  }
}

export const lowerArguments = (unit: Unit, args: Argument[]): Expression[] =>
  args.map((argument) => lowerArgument(unit, argument))

export const lowerHash = (unit: Unit, { hash }: Call): Dictionary => ({
  type: 'Dictionary',
  entries: hash.map(([name, argument]) => [name, lowerArgument(unit, argument)]),
})

/** Named arguments as they go on the stack, with the mark that makes `@parent` pass over them. */
export function hashFrame(unit: Unit, node: Call, ...more: Dictionary['entries']): Dictionary | undefined {
  const entries = [...lowerHash(unit, node).entries, ...more]
  return entries.length ? { type: 'Dictionary', entries: [...entries, ['@hash', runtime('nothing')]] } : undefined
}

/** The test of `if`: one value has items, or two are the same. */
export function lowerCondition(unit: Unit, node: Call): Expression {
  const [value = literal(undefined), other] = lowerArguments(unit, node.args)
  return other ? operation('===', value, other) : hasItems(node, value)
}
