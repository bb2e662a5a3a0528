import type { AnyNode } from 'acorn'
import type { ScriptRules } from '../ir/template.ts'
import type { Program } from './program.ts'
import type { Roles } from './roles.ts'
import type { Scopes } from './scope.ts'
import { asMethodCall, closest, isFunction, propertyOf, type MethodCall } from './tree.ts'
import { words } from './words.ts'

/** A program whose names are all accounted for. */
export interface Resolved {
  rules: ScriptRules
  program: Program
  scopes: Scopes
  roles: Roles
}

/** String methods that give the same result before and after escaping. */
export const reshaping = words('trim trimStart trimEnd repeat')

/** A call of a method of some value. `helpers.join(list)` looks like one, but is not. */
export function methodOf({ roles }: Resolved, node: AnyNode): MethodCall | undefined {
  const found = asMethodCall(node)
  return found && !roles.has(node) && !roles.has(found.call.callee) ? found : undefined
}

/** `Array.from`, `Number` and the like, where the node calls one. */
export function globalCalled({ roles }: Resolved, node: AnyNode): string | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined
  const root = node.callee.type === 'MemberExpression' ? node.callee.object : node.callee
  if (root.type !== 'Identifier' || roles.get(root)?.type !== 'global') return undefined
  return root === node.callee ? root.name : `${root.name}.${propertyOf(node.callee)}`
}

/** The expressions that each function returns. */
export function findResults(program: Program): Map<AnyNode, AnyNode[]> {
  const results = new Map<AnyNode, AnyNode[]>()
  for (const node of program.nodes) {
    if (isFunction(node)) results.set(node, node.body.type === 'BlockStatement' ? [] : [node.body])
    if (node.type !== 'ReturnStatement' || !node.argument) continue
    results.get(closest(program, node, isFunction) ?? program.root)?.push(node.argument)
  }
  return results
}
