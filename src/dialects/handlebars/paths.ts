import { literal, operation } from '../../compiler/ir/build.ts'
import type { Expression, Member } from '../../compiler/ir/expressions.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { locationText } from '../shared/messages.ts'
import { stackKeys } from '../shared/stack-keys.ts'
import { call } from './runtime.ts'
import { alias, contextOf, member, waits, type Frame, type Level, type Scope } from './scope.ts'
import type { Path } from './syntax.ts'

/**
 * What a path is read for. A `name` is what a tag starts with, and a `test` the argument of a built-in block; a function
 * there is called. An `argument` goes to a helper, which can tell `null` from `undefined`.
 */
export type Use = 'name' | 'test' | 'argument'

const builtIns = [Object, Function, Array, String, Number, Boolean, Date, RegExp, Map, Set, Promise]

/** The keys that a plain read could find on one of JavaScript's own prototypes, and the mark of markup. */
const inheritedKeys = new Set([
  '$raw',
  '__proto__',
  'arguments',
  'caller',
  ...builtIns.flatMap(({ prototype }) =>
    Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { value }]) =>
      typeof value === 'function' ? [key] : [],
    ),
  ),
])

/** Whether the path keeps to the context, as `./a` and `this.a` do. It is the original's test, which `mathis` passes too. */
const isScoped = ({ text }: Path): boolean => /^\.|this\b/.test(text)

/** The one key of a path that could name a helper. */
export const simpleName = (path: Path): string | undefined =>
  path.keys.length === 1 && !path.depth && !isScoped(path) ? path.keys[0] : undefined

export const blockParamOf = ({ params }: Scope, path: Path): Expression | undefined =>
  params.size && !path.depth && !isScoped(path) && path.keys[0] !== undefined ? params.get(path.keys[0]) : undefined

export const locationOf = ({ unit }: Scope, { start }: Span): Expression & { value: string } => ({
  type: 'Literal',
  value: locationText(unit.settings.label, unit.report, start),
})

/** The contexts that `../` may lead to, for types. */
function likelyContext(level: Level | undefined, depth: number): Expression {
  if (!level || !depth) return level?.context ?? literal(undefined)
  if (!level.isUncertain) return likelyContext(level.outer, depth - 1)
  const items: Expression[] = []
  for (let outer = level.outer; outer; outer = outer.outer) items.push(outer.context)
  return { type: 'List', items }
}

function outerContext({ level, nullContext }: Scope, path: Path): Expression {
  const like = likelyContext(level, path.depth)
  const { context, outer } = level
  if (path.depth === 1 && outer?.isOutermost && nullContext !== 'replaced') {
    const test = operation('!=', context, outer.context)
    return alias({ type: 'Conditional', test, body: outer.context, otherwise: literal(undefined) }, like)
  }
  let stack = level.stack()
  for (let step = 0; step < path.depth; step++) stack = member(path, stack, stackKeys.tail)
  return alias(member(path, stack, stackKeys.head), like)
}

function loopVariable({ loop, isShared }: Frame, key: string | undefined): Expression | undefined {
  if (loop && key === 'last') loop.readsLast = true
  if (!loop || isShared) return undefined
  const { index, array } = loop
  loop.readsPosition = true
  if (key === 'index') return index
  if (key === 'key') return call('hbsKey', array, index)
  if (key === 'first') return operation('!', index)
  return key === 'last' ? call('hbsIsLast', array, index) : undefined
}

/** Whether the path is `@index`, `@first` or `@last` of a built-in `each`, and so holds no text. */
export const isLoopPosition = (scope: Scope, path: Path): boolean =>
  !!scope.frame.loop && /^@(?:index|first|last)$/.test(path.text) && !blockParamOf(scope, path)

/** Where a path starts, and the keys that are left to read. */
function startOf(scope: Scope, path: Path, use: Use): [Expression, string[]] {
  const { keys, depth } = path
  const [first, ...rest] = keys
  const param = blockParamOf(scope, path)
  if (param) return [param, rest]
  if (!first) return [depth ? outerContext(scope, path) : contextOf(scope), []]
  if (path.isData) {
    let { frame } = scope
    let steps = depth
    while (frame.loop && (steps || first === 'root')) {
      frame = frame.loop.outer
      if (steps) steps--
    }
    const known = !steps && loopVariable(frame, first)
    if (known) return [known, rest]
    let object = frame.object()
    for (; steps; steps--) object = member(path, object, '_parent')
    return first === 'root' && !depth ? [alias(member(path, object, first), 'root'), rest] : [object, keys]
  }
  if (depth) return [outerContext(scope, path), keys]
  const { strict } = scope.unit.settings
  if (!scope.options.compat || isScoped(path)) return [strict ? contextOf(scope) : scope.context, keys]
  const location = strict && use === 'name' && !rest.length ? [locationOf(scope, path)] : []
  const everywhere = likelyContext({ ...scope.level, outer: scope.level, isUncertain: true }, 1)
  const like = call('unchanged', everywhere)
  return [alias(call('hbsFind', scope.level.stack(), literal(first), ...location), like), rest]
}

export function lowerPath(scope: Scope, path: Path, use: Use, keepsNull = use === 'argument'): Expression {
  const [start, keys] = startOf(scope, path, use)
  const isParam = !!blockParamOf(scope, path)
  return keys.reduce((object, key, index): Expression => {
    const step: Member = member(path, object, key)
    const [isLast, isContext] = [index === keys.length - 1, object === scope.context]
    if (scope.unit.settings.strict) {
      const isNeeded = isLast && use === 'name' && !isParam
      return alias(call('hbsStrict', object, literal(key), locationOf(scope, path), literal(isNeeded)), step)
    }
    // `{{@root.count.x}}` prints a count of 0 in the original, where `{{count.x}}` prints nothing.
    const stopsAtFalsy = path.isData && !isParam
    if (inheritedKeys.has(key)) {
      const read = call(
        'hbsRead',
        isContext ? contextOf(scope) : object,
        literal(key),
        ...(stopsAtFalsy ? [literal(true)] : []),
      )
      return alias(read, step)
    }
    if (stopsAtFalsy) step.stopsAt = 'falsy'
    else if (keepsNull && !(isContext && scope.nullContext)) step.stopsAt = 'null'
    if (isLast && use !== 'argument' && !isContext && !(path.isData && path.keys.length === 1))
      step.finish = call('hbsMethod')
    return step
  }, start)
}

/** The value, or its result if it is a function. Where it may be a method, the one call sees to that too. */
export const callIfFunction = ({ context }: Scope, value: Expression): Expression =>
  value.type === 'Member' && value.finish
    ? { ...value, finish: call('hbsLambda', context) }
    : call('hbsLambda', value, context)

/** In development, a block over a promise throws where a plain import would pass over it in silence. */
export const checkPresent = (scope: Scope, span: Span, value: Expression): Expression =>
  scope.unit.settings.development && !waits(scope) ? call('present', value, locationOf(scope, span)) : value
