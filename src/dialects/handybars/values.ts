import { call, literal, operation, runtime } from '../../compiler/ir/build.ts'
import type { Dictionary, Expression, RuntimeName } from '../../compiler/ir/nodes.ts'
import { lowerCall } from './calls.ts'
import { current, hasItems, list, read, stack, type Call, type Lowering } from './lowering.ts'
import type { Argument, Path } from './parse.ts'

const variables = new Map<string, RuntimeName>([
  ['@index', 'barsIndex'],
  ['@key', 'barsKey'],
  ['@first', 'barsFirst'],
  ['@last', 'barsLast'],
  ['@partial-block', 'barsBlock'],
])

export function lowerPath(lowering: Lowering, path: Path): Expression {
  const keys = path.keys.map((key) => (typeof key === 'string' ? key : lowerArgument(lowering, key)))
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
    return scope === stack ? read(path, current(lowering), ...keys) : read(path, scope, '0', ...keys)
  const fixed = keys.every((key) => typeof key === 'string') ? keys : [first]
  const mayWait = lowering.unit.settings.mode !== 'string' && fixed.length > 1
  if (scope === stack && !mayWait) return read(path, 'stack', ...keys)
  return read(path, call(mayWait ? 'barsFindPending' : 'findPath', scope, ...fixed.map(literal)), ...keys)
}

export function lowerArgument(lowering: Lowering, argument: Argument): Expression {
  switch (argument.type) {
    case 'Literal':
      return argument
    case 'Path':
      return lowerPath(lowering, argument)
    case 'List':
      return list(...lowerArguments(lowering, argument.items))
    case 'Invocation':
      return lowerCall(lowering, argument)
  }
}

export const lowerArguments = (lowering: Lowering, args: Argument[]): Expression[] =>
  args.map((argument) => lowerArgument(lowering, argument))

export const lowerHash = (lowering: Lowering, { hash }: Call): Dictionary => ({
  type: 'Dictionary',
  entries: hash.map(([name, argument]) => [name, lowerArgument(lowering, argument)]),
})

/** Named arguments as they go on the stack, with the mark that makes `@parent` pass over them. */
export function hashFrame(lowering: Lowering, node: Call, ...more: Dictionary['entries']): Dictionary | undefined {
  const entries = [...lowerHash(lowering, node).entries, ...more]
  return entries.length ? { type: 'Dictionary', entries: [...entries, ['@hash', runtime('nothing')]] } : undefined
}

/** The test of `if`: one value has items, or two are the same. */
export function lowerCondition(lowering: Lowering, node: Call): Expression {
  const [value = literal(undefined), other] = lowerArguments(lowering, node.args)
  return other ? operation('===', value, other) : hasItems(node, value)
}
