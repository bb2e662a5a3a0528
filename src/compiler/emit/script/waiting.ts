// In an async render, `t` and the built-in helpers wait for their arguments, as printing waits for a value.
import type { AnyNode, MemberExpression } from 'acorn'
import { unwrap } from '../../analyze/tree.ts'
import { traitsOf } from '../../ir/build.ts'
import type { Expression } from '../../ir/expressions.ts'
import { member } from '../code.ts'
import { emitExpression } from '../expression.ts'
import { invoke } from '../site.ts'
import type { ScriptSite } from './data.ts'
import { emitAtom } from './value.ts'

export function emitHelper(site: ScriptSite, helper: Expression): string {
  const code = emitExpression(site, helper)
  return site.module.target.waits && traitsOf(helper).waitsForArguments ? invoke(site, 'liftedHelper', code) : code
}

/** Whether the node is an argument of a call that waits, a named argument of one, or goes through filters to be printed. */
function isWaitedFor({ script: { program, roles } }: ScriptSite, node: AnyNode): boolean {
  const parent = program.parents.get(node)
  const argument = parent?.type === 'Property' && parent.value === node ? program.parents.get(parent) : node
  const call = argument && program.parents.get(argument)
  if (call?.type === 'CallExpression' && call.callee !== argument) {
    const role = roles.get(call) ?? roles.get(call.callee)
    if (role?.type === 'translate' || (role?.type === 'chain' && !role.helper)) return true
    if (role && 'helper' in role && role.helper) return !!traitsOf(role.helper).waitsForArguments
  }
  for (let outer = parent; outer; outer = program.parents.get(outer)) {
    const hole = program.holes.get(outer)
    if (!hole) continue
    const source = hole.type === 'Print' && hole.format && hole.value.type === 'Js' ? hole.value : undefined
    const printed = source && program.expressions.get(source)
    return !!printed && unwrap(printed) === node
  }
  return false
}

const isStep = ({ script: { roles } }: ScriptSite, node: AnyNode): node is MemberExpression =>
  node.type === 'MemberExpression' &&
  node.property.type !== 'PrivateIdentifier' &&
  node.object.type !== 'Super' &&
  !roles.has(node) &&
  roles.get(node.object)?.type !== 'data'

function emitSteps(site: ScriptSite, { object, property, computed }: MemberExpression): string {
  const owner = isStep(site, object) ? emitSteps(site, object) : emitAtom(site, object)
  const name = !computed && property.type === 'Identifier' ? property.name : undefined
  const codes = name ? [owner] : [owner, emitAtom(site, property)]
  return site.module.target.combine(
    site,
    codes.map((code) => ({ code, pending: true })),
    ([value = '', key]) => (name ? member(value, name) : `${value}[${key}]`),
  )
}

/** Code for `user.name` in `uppercase(user.name)`, where `user` may be a promise; `undefined` for any other node. */
export const emitWaitingPath = (site: ScriptSite, node: AnyNode): string | undefined =>
  site.module.target.waits && isStep(site, node) && isWaitedFor(site, node) ? emitSteps(site, node) : undefined
