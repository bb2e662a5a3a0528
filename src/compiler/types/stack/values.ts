import { traitsOf } from '../../ir/build.ts'
import type { Body, Call, Expression, Lookup } from '../../ir/expressions.ts'
import { operandsOf } from '../../ir/walk.ts'
import { markOptional } from '../certainty.ts'
import { conditionally, visit, type Scene } from '../scene.ts'
import { fieldsOf, mark, markOpaque, member, stackOf, unknown, withoutPath, type Value } from '../value.ts'

/** The contexts of an expression that gives a stack. */
export function framesOf(expression: Expression, scene: Scene): Value[] {
  if (expression.type === 'Context') return scene.frames
  if (expression.type === 'List') {
    const [head, tail] = expression.items
    return [head ? evaluate(head, scene) : unknown, ...(tail ? framesOf(tail, scene) : [])]
  }
  if (expression.type === 'Call' && traitsOf(expression.callee).stack === 'under-head') {
    const [base, params] = expression.args
    const [head = unknown, ...tail] = base ? framesOf(base, scene) : []
    return [head, params ? evaluate(params, scene) : unknown, ...tail]
  }
  const value = evaluate(expression, scene)
  return expression.type === 'Variable' && value.type === 'stack' ? value.frames : [value, unknown]
}

/** The current context, and those that it may let show through. */
function headOf({ frames }: Scene): Value {
  const last = frames.findIndex((frame) => frame.type !== 'data' || !frame.mayKeepOuterContext)
  return stackOf(last < 0 ? frames : frames.slice(0, last + 1))
}

/** A parameter may hold text that is rendered with the contexts of the place that uses it. */
function followDeferredParam(key: string, { frames }: Scene): void {
  for (const frame of frames) {
    const value = frame.type === 'fields' ? frame.entries.get(key) : undefined
    for (const part of value?.type === 'fields' ? value.entries.values() : [value]) {
      if (part?.type === 'deferred') part.run(frames)
    }
  }
}

function defer({ body, parameters, visits }: Body, scene: Scene): Value {
  if (visits && parameters?.[0]) {
    const found = markOptional(evaluate(visits.value, scene))
    mark(found, 'context')
    scene.variables.set(parameters[0], stackOf([withoutPath(found), evaluate(visits.context, scene)]))
  }
  scene.follow(body, conditionally(scene))
  const run = (frames?: Value[]): Value => {
    if (frames) visit(scene.inference, body, frames, () => scene.follow(body, { ...conditionally(scene), frames }))
    return unknown
  }
  return parameters ? unknown : { type: 'deferred', run }
}

function startOf({ from, stack }: Lookup, scene: Scene): Value {
  if (from === 'stack') return stack ? evaluate(stack, scene) : stackOf(scene.frames)
  return from === 'head' ? headOf(scene) : evaluate(from, scene)
}

function lookUp(lookup: Lookup, scene: Scene): Value {
  const { from, path } = lookup
  if (from === 'head' && !path.length) return scene.frames[0] ?? unknown
  const start = startOf(lookup, scene)
  // A number after a stack picks a part of the stack itself, of which the first is its context.
  const isPart = typeof from === 'object' && start.type === 'stack' && /^\d$/.test(String(path[0]))
  if (isPart && path[0] !== '0') return unknown
  const found = path.slice(isPart ? 1 : 0).reduce<Value>((owner, key) => {
    if (typeof key === 'string') return member(owner, key)
    evaluate(key, scene)
    return markOpaque(owner)
  }, start)
  if (typeof path[0] === 'string') followDeferredParam(path[0], scene)
  // With no path, what a built-in finds in the stack is a position.
  return found.type === 'stack' && !path.length ? unknown : found
}

const isStack = (expression: Expression): boolean => expression.type === 'Context' && expression.part === 'stack'

const holdsImport = (expression: Expression): boolean =>
  expression.type === 'Import' || operandsOf(expression).some(holdsImport)

function call(expression: Call, scene: Scene): Value {
  const { callee, args } = expression
  const [first, second] = args
  if (callee.type === 'Body' && first) {
    scene.follow(callee.body, { ...scene, frames: framesOf(first, scene) })
    return unknown
  }
  const traits = traitsOf(callee)
  const anyContext = stackOf([unknown, ...scene.frames])
  if (traits.stack === 'path' && second?.type === 'Literal') {
    return withoutPath(String(second.value).split('.').reduce(member, anyContext))
  }
  // A function in the data may take the place of a helper or partial, which must not open the context to any key.
  if (traits.stack === 'key' && second?.type === 'Literal')
    return (markOptional(member(anyContext, String(second.value))), unknown)
  const values = [callee, ...args].map((part) => (isStack(part) ? unknown : evaluate(part, scene)))
  // From a stack and nothing but constants, a built-in can only find a position or another of its contexts.
  const takesStack = first && (isStack(first) || values[1]?.type === 'stack')
  if (callee.type === 'Runtime' && takesStack && args.slice(1).every(({ type }) => type === 'Literal'))
    return anyContext
  if (traits.returns === 'first-argument') return values[1] ?? unknown
  if (traits.readsNoKeys) return unknown
  if (expression.receiver) values.push(evaluate(expression.receiver, scene))
  for (const value of values) markOpaque(value)
  if (args.some(isStack) && first && holdsImport(first)) markOpaque(anyContext)
  return unknown
}

export function evaluate(expression: Expression, scene: Scene): Value {
  const read = (part: Expression): Value => evaluate(part, scene)
  switch (expression.type) {
    case 'Lookup':
      return lookUp(expression, scene)
    case 'Member':
      return member(read(expression.object), expression.key)
    case 'Alias':
      return expression.like === 'root' ? scene.inference.root : read(expression.like)
    case 'Variable':
      return scene.variables.get(expression) ?? unknown
    case 'Context':
      if (expression.part === 'head') return scene.frames[0] ?? unknown
      return expression.part === 'stack' ? stackOf(scene.frames) : unknown
    case 'Call':
      return call(expression, scene)
    case 'Dictionary':
      return fieldsOf(new Map(expression.entries.map(([key, value]) => [key, read(value)])), false)
    case 'Capture':
      scene.follow(expression.body, conditionally(scene))
      return unknown
    case 'Body':
      return defer(expression, scene)
    case 'Operation':
      for (const operand of expression.operands) markOpaque(markOptional(read(operand)))
      return unknown
    default:
      for (const operand of operandsOf(expression)) markOpaque(read(operand))
      return unknown
  }
}
