import type { AnyNode, Identifier } from 'acorn'
import type { Naming } from '../../compiler/analyze/roles.ts'
import { propertyOf } from '../../compiler/analyze/tree.ts'
import type { Runtime } from '../../compiler/ir/expressions.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { runtime } from './runtime.ts'

/**
 * Gives a meaning to the name of a library that the original puts in scope. `memberAt` gives the function of the runtime
 * that stands for `_.each`, or for the bare name. Any other use is read from the data, with a warning.
 */
export function assignNamespace(
  { unit, program, roles }: Naming,
  id: Identifier,
  memberAt: (use: AnyNode) => Runtime | undefined,
): void {
  const { name } = id
  const helper = userHelper(unit, name)
  if (helper) return void roles.set(id, { type: 'helper', helper })
  const parent = program.parents.get(id)
  const use = parent?.type === 'MemberExpression' && parent.object === id ? parent : id
  const member = memberAt(use)
  if (member) return void roles.set(use, { type: 'helper', helper: member })
  unit.report.warn(program.origin(id.start), 'unknown-helper', name)
  roles.set(id, { type: 'key', name })
}

/** For the name under which the original offers its function that escapes. */
export const assignEscape = (naming: Naming, id: Identifier): void =>
  assignNamespace(naming, id, (use) => (propertyOf(use) ? undefined : runtime('lodashEscape')))
