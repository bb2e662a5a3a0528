import type { AnyNode, AssignmentExpression, CallExpression } from 'acorn'
import type { Program } from '../analyze/program.ts'
import type { Binding } from '../analyze/scope.ts'
import { callOf, closest, isFunction, propertyOf } from '../analyze/tree.ts'
import { besidePlus, inString, nothing, type Conversion, type Output } from './output.ts'

const branching = /^(?:IfStatement|ConditionalExpression)$/
const optional = /^(?:LogicalExpression|SwitchCase|CatchClause)$/
const jumping = /^(?:Break|Continue|Return|Throw|Try)Statement$/
const repeating = /^(?:For|While|DoWhile)|Function/

/** What is appended to a variable, arranged by the branches and loops that the appending code stands in. */
function arrangeAppended({ parents }: Program, { scope }: Binding, pieces: Map<AnyNode, Output>): Output {
  const below = new Map<AnyNode, Set<AnyNode>>()
  for (let node of pieces.keys()) {
    for (let parent; node !== scope && (parent = parents.get(node)); node = parent)
      below.set(parent, (below.get(parent) ?? new Set<AnyNode>()).add(node))
  }
  function arrange(node: AnyNode): Output {
    const parts = [...(below.get(node) ?? [])].map(arrange)
    const all = pieces.get(node) ?? { type: 'Sequence', parts }
    if (node === scope) return all
    if (branching.test(node.type)) return { type: 'Choice', node, options: parts.length > 1 ? parts : [all, nothing] }
    if (optional.test(node.type)) return { type: 'Choice', node, options: [all, nothing] }
    return repeating.test(node.type) ? { type: 'Repetition', node, item: all, separator: nothing } : all
  }
  return arrange(scope)
}

/** Whether each read of a variable finds the changes to it in the order in which they are written, with none cut off. */
function isInOrder(program: Program, { uses, declaration, scope }: Binding, changes: AnyNode[]): boolean {
  const holds = (outer: AnyNode, { start, end }: AnyNode): boolean => outer.start <= start && end <= outer.end
  const repeatsAround = (node: AnyNode): AnyNode[] => {
    const outer = closest(program, node, ({ type }) => repeating.test(type))
    return outer && !holds(outer, declaration ?? scope) ? [outer, ...repeatsAround(outer)] : []
  }
  const isCalledLater = (node: AnyNode): boolean =>
    isFunction(node) && program.parents.get(node)?.type !== 'CallExpression'
  const repeats = changes.flatMap(repeatsAround)
  const lastEnd = Math.max(...[...changes, ...repeats].map(({ end }) => end))
  const starts = new Set(changes.map(({ start }) => start))
  const reads = uses.filter(
    (use) => use !== declaration && !starts.has(use.start) && propertyOf(program.parents.get(use) ?? use) !== 'length',
  )
  const isEarly = (use: AnyNode): boolean =>
    use.start < lastEnd || repeatsAround(use).some(({ type }) => type === 'FunctionDeclaration')
  const cutsOff = (jump: AnyNode): boolean => {
    const left =
      /^(?:Throw|Try)/.test(jump.type) || ('label' in jump && jump.label) ? scope : (repeatsAround(jump)[0] ?? scope)
    const inside = changes.filter((change) => holds(left, change))
    return inside.some(({ start }) => start < jump.end) && inside.some(({ end }) => end > jump.start)
  }
  const isJump = (node: AnyNode): boolean => jumping.test(node.type) && program.parents.get(node)?.type !== 'SwitchCase'
  return !repeats.some(isCalledLater) && !reads.some(isEarly) && !program.nodes.filter(isJump).some(cutsOff)
}

export const inAnyOrder = (node: AnyNode, options: Output[], separator: Output): Output => ({
  type: 'Repetition',
  node,
  item: { type: 'Choice', node, options },
  separator,
})

/** The statements `name = ...` and `name += ...`. */
export const assignmentsTo = ({ writes }: Binding): AssignmentExpression[] =>
  writes.filter((write) => write.type === 'AssignmentExpression')

/** The calls `name.push(...)` and `name.unshift(...)`, by the use of the name. */
export function pushesTo(program: Program, { uses }: Binding): Map<AnyNode, CallExpression> {
  const calls = new Map<AnyNode, CallExpression>()
  for (const use of uses) {
    const member = program.parents.get(use)
    const call = member && /^(?:push|unshift)$/.test(propertyOf(member) ?? '') && callOf(program, member)
    if (call) calls.set(use, call)
  }
  return calls
}

export const joined = (items: Output[], separator: Output): Output => ({
  type: 'Sequence',
  parts: items.flatMap((item, index) => (index ? [separator, item] : [item])),
})

/** What a string variable holds. `lower` gives the output of each value that goes into it. */
export function historyOfString(
  program: Program,
  binding: Binding,
  initial: AnyNode,
  lower: (value: AnyNode, conversion: Conversion) => Output,
): Output {
  const options = [lower(initial, inString)]
  const appended = new Map<AnyNode, Output>()
  for (const write of binding.writes) {
    if (write.type === 'VariableDeclarator' && write.init) options.push(lower(write.init, inString))
    if (write.type !== 'AssignmentExpression') continue
    if (write.operator === '+=') appended.set(write, lower(write.right, besidePlus))
    else options.push(lower(write.right, inString))
  }
  const start: Output = { type: 'Choice', node: initial, options }
  const isKnown = !appended.size || (options.length === 1 && isInOrder(program, binding, [...appended.keys()]))
  const rest = isKnown
    ? arrangeAppended(program, binding, appended)
    : inAnyOrder(initial, [...appended.values()], nothing)
  return { type: 'Sequence', parts: [start, rest] }
}

/** What an array variable gives when it is joined. `first` is the output of the items that it starts with. */
export function historyOfList(
  program: Program,
  binding: Binding,
  first: Output,
  separator: Output,
  lower: (item: AnyNode) => Output,
  isReordered = false,
): Output {
  const calls = [...pushesTo(program, binding).values()]
  const onlyPushes = calls.every(({ callee }) => propertyOf(callee) === 'push')
  if (calls.length && (isReordered || !onlyPushes || !isInOrder(program, binding, calls)))
    return inAnyOrder(binding.scope, [first, ...calls.flatMap((call) => call.arguments.map(lower))], separator)
  const pushed = new Map(calls.map((call) => [call, joined([nothing, ...call.arguments.map(lower)], separator)]))
  return { type: 'Sequence', parts: [first, arrangeAppended(program, binding, pushed)] }
}
