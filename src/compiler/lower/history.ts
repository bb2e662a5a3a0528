import type { AnyNode, AssignmentExpression, CallExpression } from 'acorn'
import type { Program } from '../analyze/program.ts'
import type { Binding } from '../analyze/scope.ts'
import { callOf, propertyOf } from '../analyze/tree.ts'
import { besidePlus, inString, nothing, type Conversion, type Output } from './output.ts'

const branching = /^(?:IfStatement|ConditionalExpression)$/
const optional = /^(?:LogicalExpression|SwitchCase|CatchClause)$/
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
  return { type: 'Sequence', parts: [start, arrangeAppended(program, binding, appended)] }
}

/** What an array variable gives when it is joined. `first` is the output of the items that it starts with. */
export function historyOfList(
  program: Program,
  binding: Binding,
  first: Output,
  separator: Output,
  lower: (item: AnyNode) => Output,
): Output {
  const pushed = new Map<AnyNode, Output>()
  for (const call of pushesTo(program, binding).values())
    pushed.set(call, joined([nothing, ...call.arguments.map(lower)], separator))
  return { type: 'Sequence', parts: [first, arrangeAppended(program, binding, pushed)] }
}
