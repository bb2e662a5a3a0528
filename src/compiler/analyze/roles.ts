import type { AnyNode, Identifier } from 'acorn'
import type { Unit } from '../dialect.ts'
import type { ScriptSite } from '../emit/script/data.ts'
import { traitsOf } from '../ir/build.ts'
import type { Expression, RuntimeName } from '../ir/expressions.ts'
import type { Include } from '../ir/nodes.ts'
import type { ScriptRules } from '../ir/template.ts'
import { findHelper, userHelper } from '../link/helpers.ts'
import { mayBeData, standardGlobals } from './globals.ts'
import type { Program } from './program.ts'
import { asMethodCall, callOf, closest, ownsThis, propertyOf, words } from './tree.ts'

/** What a free name, `this` or a use of the helper object stands for. */
export type Role =
  | { type: 'data' | 'key-or-data' | 'global' | 'print' | 'translate' | 'all-helpers' }
  | { type: 'include'; seesLocals?: boolean }
  | { type: 'key' | 'key-or-global'; name: string }
  | OwnRole
  | { type: 'helper'; name: string; helper: Expression }
  /** A function in the data comes first. */
  | { type: 'key-or-helper'; name: string; helper: Expression }
  /** `helpers(value)`, and each `.name(...)` called on it. */
  | { type: 'chain'; name?: string; helper?: Expression }

/** A value that the dialect writes the code for. To the analysis it comes from outside. */
export interface OwnRole {
  type: 'own'
  emit(site: ScriptSite): string
  /** The key of the data that comes first. */
  name?: string
  /** The partial that it may render with all of the data. */
  include?: Include
  /** It is a function that writes output. */
  prints?: boolean
  /** Takes the place of the runtime's `template` around the default export. */
  exportedAs?: RuntimeName
}

export type Roles = Map<AnyNode, Role>

export interface Naming {
  unit: Unit
  program: Program
  roles: Roles
}

export const isGlobal = (unit: Unit, name: string): boolean =>
  standardGlobals.has(name) || unit.settings.globals.includes(name)

const takeCallbacks = words('map flatMap forEach')

/** Other objects than arrays have methods of these names, which take data: `users.find(filter)`. */
const mayTakeCallbacks = words('every filter find findIndex findLast reduce some sort toSorted')

function isCalled(unit: Unit, program: Program, id: Identifier): boolean {
  const parent = program.parents.get(id)
  if (parent?.type === 'TaggedTemplateExpression') return true
  if (parent?.type !== 'CallExpression') return false
  if (parent.arguments[1] === id && asMethodCall(parent)?.method === 'from') return !!userHelper(unit, id.name)
  const method = (parent.arguments[0] === id && asMethodCall(parent)?.method) || ''
  return (
    parent.callee === id || takeCallbacks.has(method) || (mayTakeCallbacks.has(method) && !!userHelper(unit, id.name))
  )
}

function assignHelperObject(unit: Unit, program: Program, id: Identifier, roles: Roles): void {
  const parent = program.parents.get(id)
  const name = parent && propertyOf(parent)
  const need = (node: AnyNode, wanted: string): Expression =>
    findHelper(unit, wanted, program.origin(node.end - wanted.length), 'unknown-helper') ?? {
      type: 'Runtime',
      name: 'nothing',
    }
  if (parent && name !== undefined) {
    const translates = name === 't' && unit.settings.locales && !userHelper(unit, name) && callOf(program, parent)
    roles.set(parent, translates ? { type: 'translate' } : { type: 'helper', name, helper: need(parent, name) })
    return
  }
  let link = callOf(program, id)
  if (!link) return void roles.set(id, { type: 'all-helpers' })
  roles.set(link, { type: 'chain' })
  for (;;) {
    const member = program.parents.get(link)
    const method = member && propertyOf(member)
    link = member && callOf(program, member)
    if (!member || !link || method === undefined || method === 'toString' || method === 'valueOf') return
    roles.set(link, { type: 'chain', name: method, helper: need(member, method) })
  }
}

function assignNamespace(unit: Unit, program: Program, rules: ScriptRules, id: Identifier, roles: Roles): void {
  const { name } = id
  const helper = userHelper(unit, name)
  if (helper) return void roles.set(id, { type: 'helper', name, helper })
  const parent = program.parents.get(id)
  const use = parent?.type === 'MemberExpression' && parent.object === id ? parent : id
  // The member with no name is the library itself.
  const member = rules.namespace?.members.get(propertyOf(use) ?? '')
  if (member) return void roles.set(use, { type: 'helper', name, helper: member })
  unit.report.warn(program.origin(id.start), 'unknown-helper', name)
  roles.set(id, { type: 'key', name })
}

function roleOf(unit: Unit, program: Program, rules: ScriptRules, id: Identifier): Role {
  const { name } = id
  if (rules.dataNames.includes(name)) return { type: 'data' }
  if (rules.dataFallbackName === name) return { type: 'key-or-data' }
  if (!isCalled(unit, program, id)) return { type: 'key', name }
  const direct = callOf(program, id)
  if (name === 'print' && rules.print) return { type: 'print' }
  if (name === 'include' && rules.include && direct) return { type: 'include' }
  const own = userHelper(unit, name)
  if (own) return { type: 'helper', name, helper: own }
  if (name === 't' && unit.settings.locales && direct) return { type: 'translate' }
  const helper = unit.library.find(name)
  if (helper && traitsOf(helper).marksRaw) return { type: 'helper', name, helper }
  return helper ? { type: 'key-or-helper', name, helper } : { type: 'key', name }
}

export function assignRoles(unit: Unit, program: Program, rules: ScriptRules, free: Identifier[]): Roles {
  const roles: Roles = new Map()
  const ownRole = (node: AnyNode): Role | undefined => rules.roleOf?.({ unit, program, roles }, node)
  for (const node of program.nodes) {
    if (node.type !== 'ThisExpression' || closest(program, node, ownsThis)) continue
    const role: Role | undefined = rules.dataNames.includes('this') ? { type: 'data' } : ownRole(node)
    if (role) roles.set(node, role)
  }
  for (const id of free) {
    const { name } = id
    const isTaken = userHelper(unit, name) || rules.dataNames.includes(name) || rules.dataFallbackName === name
    if (isGlobal(unit, name) && !userHelper(unit, name)) {
      const yields = !unit.settings.globals.includes(name) && mayBeData(program, id)
      roles.set(id, yields ? { type: 'key-or-global', name } : { type: 'global' })
    } else if (id.name === rules.helperObject) assignHelperObject(unit, program, id, roles)
    else if (id.name === rules.namespace?.name) assignNamespace(unit, program, rules, id, roles)
    else roles.set(id, (!isTaken && ownRole(id)) || roleOf(unit, program, rules, id))
  }
  return roles
}
