// In an async render, `t` and the built-in helpers wait for their arguments, as printing waits for a value.
import type { AnyNode, MemberExpression } from 'acorn'
import { closest, isPublicMember, propertyOf, unwrap } from '../../analyze/tree.ts'
import { traitsOf } from '../../ir/build.ts'
import type { Expression } from '../../ir/expressions.ts'
import { emitExpression } from '../expression.ts'
import { invoke, refusePending } from '../site.ts'
import { atScript, type ScriptSite } from './data.ts'
import { emitAtom, emitOwn } from './value.ts'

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
  const tag = closest(program, node, (outer) => program.holes.has(outer))
  const hole = tag && program.holes.get(tag)
  if (hole?.type !== 'Print' || !hole.format || hole.value.type !== 'Js') return false
  const printed = program.expressions.get(hole.value)
  return !!printed && unwrap(printed) === node
}

const isStep = ({ script: { roles } }: ScriptSite, node: AnyNode): node is MemberExpression =>
  isPublicMember(node) && !roles.has(node) && roles.get(node.object)?.type !== 'data'

/**
 * A path, a step at a time: a promise on the way is waited for, or refused in development. Under `strict`, one that is
 * printed reads on wherever it breaks off, so that the error can name all of it.
 */
export function emitPath(site: ScriptSite, node: AnyNode, isPrinted = false): string {
  if (!isStep(site, node)) return isPrinted ? emitOwn(site, node) : emitAtom(site, node)
  const { target, unit } = site.module
  const start = site.script.program.origin(node.start)
  const codes = [refusePending(site, emitPath(site, node.object, isPrinted), start, 'owner')]
  const name = node.computed ? undefined : propertyOf(node)
  if (!name) codes.push(emitAtom(site, node.property))
  const place = isPrinted ? atScript(site, node.object.end) : ''
  const dot = isPrinted && unit.settings.strict ? '?.' : name ? '.' : ''
  const operands = codes.map((code) => ({ code, pending: true }))
  return target.combine(site, operands, ([owner, key]) => `${owner}${place}${dot}${name ?? `[${key}]`}`)
}

/** Code for `user.name` in `uppercase(user.name)`, where `user` may be a promise; `undefined` for any other node. */
export const emitWaitingPath = (site: ScriptSite, node: AnyNode): string | undefined =>
  site.module.target.waits && isStep(site, node) && isWaitedFor(site, node) ? emitPath(site, node) : undefined
