import type { AnyNode, Identifier } from 'acorn'
import type { Naming, Role } from '../../compiler/analyze/roles.ts'
import { callOf, propertyOf } from '../../compiler/analyze/tree.ts'
import { member, object, property } from '../../compiler/emit/code.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { ScriptRules } from '../../compiler/ir/template.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { assignEscape } from '../shared/namespace.ts'
import { reportUnknown } from '../shared/unknown-helper.ts'

/** `helpers` as a value, as in `helpers[name](x)`. */
const allHelpers: Role = {
  type: 'own',
  emit(site) {
    const entries = [...site.module.unit.settings.helpers].map(([name, { from, name: exported, key }]) => {
      const local = site.module.imported(from, exported, name)
      return property(name, key ? member(local, key) : local)
    })
    return `(${object(entries)})`
  },
}

/** `node` is a member such as `helpers.trim`, and `name` its last part. */
function helperAt({ unit, program }: Naming, node: AnyNode, name: string): Expression {
  const helper = userHelper(unit, name) ?? unit.library.find(name)
  if (!helper) reportUnknown(unit, name, program.origin(node.end - name.length), 'unknown-helper')
  return helper ?? { type: 'Runtime', name: 'nothing' }
}

/** `helpers.trim(value)`, or the start of the chain `helpers(value).trim().upper()`. */
function assignHelpers(naming: Naming, id: Identifier): void {
  const { unit, program, roles } = naming
  const parent = program.parents.get(id)
  const name = parent && propertyOf(parent)
  if (parent && name !== undefined) {
    const translates = name === 't' && unit.settings.locales && !userHelper(unit, name) && callOf(program, parent)
    roles.set(parent, translates ? { type: 'translate' } : { type: 'helper', helper: helperAt(naming, parent, name) })
    return
  }
  let link = callOf(program, id)
  if (!link) return void roles.set(id, allHelpers)
  roles.set(link, { type: 'chain' })
  for (;;) {
    const step = program.parents.get(link)
    const method = step && propertyOf(step)
    link = step && callOf(program, step)
    if (!step || !link || method === undefined || method === 'toString' || method === 'valueOf') return
    roles.set(link, { type: 'chain', helper: helperAt(naming, step, method) })
  }
}

export const ownNames: ScriptRules['ownNames'] = new Map([
  ['helpers', assignHelpers],
  ['escapeHTML', assignEscape],
])
