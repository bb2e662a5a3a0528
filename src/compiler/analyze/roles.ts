import type { AnyNode, Identifier } from 'acorn'
import type { Unit } from '../dialect.ts'
import type { ScriptSite } from '../emit/script/data.ts'
import { traitsOf } from '../ir/build.ts'
import type { Expression, RuntimeName } from '../ir/expressions.ts'
import type { Include } from '../ir/nodes.ts'
import type { ScriptRules } from '../ir/template.ts'
import { userHelper } from '../link/helpers.ts'
import { mayBeData, standardGlobals } from './globals.ts'
import type { Program } from './program.ts'
import { asMethodCall, callOf, closest, ownsThis } from './tree.ts'
import { words } from './words.ts'

/** What a free name, `this` or an expression around one of them stands for. */
export type Role =
  | { type: 'data' | 'key-or-data' | 'global' | 'print' | 'translate' }
  | { type: 'include'; seesLocals?: boolean }
  | { type: 'key' | 'key-or-global'; name: string }
  | OwnRole
  | { type: 'helper'; helper: Expression }
  /** A function in the data comes first. */
  | { type: 'key-or-helper'; name: string; helper: Expression }
  /** A call that hands a value on to the next: `helpers(value)`, and each `.trim()` called on it. */
  | { type: 'chain'; helper?: Expression }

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

function roleOf(unit: Unit, program: Program, rules: ScriptRules, id: Identifier): Role {
  const { name } = id
  if (rules.dataNames.includes(name)) return { type: 'data' }
  if (rules.dataFallbackName === name) return { type: 'key-or-data' }
  if (!isCalled(unit, program, id)) return { type: 'key', name }
  const direct = callOf(program, id)
  if (name === 'print' && rules.print) return { type: 'print' }
  if (name === 'include' && rules.include && direct) return { type: 'include' }
  const own = userHelper(unit, name)
  if (own) return { type: 'helper', helper: own }
  if (name === 't' && unit.settings.locales && direct) return { type: 'translate' }
  const helper = unit.library.find(name)
  if (helper && traitsOf(helper).marksRaw) return { type: 'helper', helper }
  return helper ? { type: 'key-or-helper', name, helper } : { type: 'key', name }
}

export function assignRoles(unit: Unit, program: Program, rules: ScriptRules, free: Identifier[]): Roles {
  const roles: Roles = new Map()
  const naming = { unit, program, roles }
  for (const node of program.nodes) {
    if (node.type !== 'ThisExpression' || closest(program, node, ownsThis)) continue
    const role: Role | undefined = rules.dataNames.includes('this') ? { type: 'data' } : rules.roleOf?.(naming, node)
    if (role) roles.set(node, role)
  }
  for (const id of free) {
    const { name } = id
    const assignOwn = rules.ownNames?.get(name)
    const isTaken = userHelper(unit, name) || rules.dataNames.includes(name) || rules.dataFallbackName === name
    if (isGlobal(unit, name) && !userHelper(unit, name)) {
      const yields = !unit.settings.globals.includes(name) && mayBeData(program, id)
      roles.set(id, yields ? { type: 'key-or-global', name } : { type: 'global' })
    } else if (assignOwn) assignOwn(naming, id)
    else roles.set(id, (!isTaken && rules.roleOf?.(naming, id)) || roleOf(unit, program, rules, id))
  }
  return roles
}
