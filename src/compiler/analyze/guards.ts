import type { AnyNode, CallExpression } from 'acorn'
import { encoderGuards } from '../html/guards.ts'
import { traitsOf } from '../ir/build.ts'
import type { Guard } from '../ir/traits.ts'
import { globalCalled, methodOf, type Resolved } from './resolved.ts'
import { stringOf, unwrap } from './tree.ts'

const ofGlobals = new Map<string, Guard>([
  ['encodeURI', encoderGuards.uri],
  ['encodeURIComponent', encoderGuards.uriComponent],
  ['JSON.stringify', encoderGuards.json],
])

const givingNumbers =
  /^(?:Number|Boolean|isNaN|isFinite|parse|Math\.|Date\.now|Array\.isArray|Object\.(?:is|hasOwn)$|console\.)/

/** What the result of a call is fit for, where that depends on the function alone. */
export function guardOfCall(script: Resolved, call: AnyNode): Guard | undefined {
  const global = globalCalled(script, call)
  if (global) return givingNumbers.test(global) ? 'harmless' : ofGlobals.get(global)
  if (call.type !== 'CallExpression') return undefined
  if (isQueryString(script, call)) return ['query']
  const role = script.roles.get(call) ?? script.roles.get(call.callee)
  if (role && 'helper' in role) return traitsOf(role.helper).guard
  return role?.type === 'translate' && hasOnlyLiterals(call) ? 'harmless' : undefined
}

/** `new URLSearchParams(...).toString()`, also through a variable. */
function isQueryString(script: Resolved, call: CallExpression): boolean {
  const { receiver, method } = methodOf(script, call) ?? {}
  const made = receiver && unwrap(script.scopes.bindings.get(receiver)?.initial ?? receiver)
  return (
    method === 'toString' &&
    made?.type === 'NewExpression' &&
    made.callee.type === 'Identifier' &&
    made.callee.name === 'URLSearchParams'
  )
}

const hasOnlyLiterals = (call: CallExpression): boolean =>
  call.arguments.every((argument) => stringOf(argument) !== undefined)

/** The argument of `raw(...)`. */
export function markedRawBy({ roles }: Resolved, node: AnyNode): AnyNode | undefined {
  const role = node.type === 'CallExpression' ? roles.get(node.callee) : undefined
  const [only, other] = node.type === 'CallExpression' ? node.arguments : []
  return role?.type === 'helper' && traitsOf(role.helper).marksRaw && !other && only?.type !== 'SpreadElement'
    ? only
    : undefined
}
