import type { AnyNode, AssignmentExpression, CallExpression } from 'acorn'
import type { Binding } from './scope.ts'
import { callOf, propertyOf } from './tree.ts'
import { methodOf, type Resolved } from './values.ts'

/** The scopes whose variables a partial or a block may be given, and so must hold what the template put in them. */
export function findSharedScopes({ program }: Resolved, includes: Iterable<AnyNode>): Set<AnyNode> {
  const holes = [...program.holes].filter(([, { type }]) => type === 'Include' || type === 'Slot')
  const shared = new Set([...includes, ...holes.map(([node]) => node)])
  for (const node of shared) shared.add(program.parents.get(node) ?? node)
  return shared
}

/** Whether nothing reads the value of an expression. */
function isDiscarded(script: Resolved, node: AnyNode): boolean {
  const parent = script.program.parents.get(node)
  switch (parent?.type) {
    case 'ExpressionStatement':
      return true
    case 'ParenthesizedExpression':
      return isDiscarded(script, parent)
    case 'ArrowFunctionExpression':
      return methodOf(script, script.program.parents.get(parent) ?? parent)?.method === 'forEach'
    default:
      return false
  }
}

/** The statements `name = ...` and `name += ...`. */
export const assignmentsTo = (script: Resolved, { uses }: Binding): AssignmentExpression[] =>
  uses.flatMap((use) => {
    const parent = script.program.parents.get(use)
    return parent?.type === 'AssignmentExpression' && parent.left === use && isDiscarded(script, parent) ? [parent] : []
  })

/** The uses of an array that do not read its items: `length`, and calls that add some. */
export const blindUsesOf = ({ program }: Resolved, { uses }: Binding): { use: AnyNode; call?: CallExpression }[] =>
  uses.flatMap((use) => {
    const member = program.parents.get(use)
    const key = member && propertyOf(member)
    const call = member && (key === 'push' || key === 'unshift') ? callOf(program, member) : undefined
    return call || key === 'length' ? [{ use, call }] : []
  })
