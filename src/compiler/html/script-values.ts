import type { AnyNode, CallExpression } from 'acorn'
import { startsAsData, type Binding } from '../analyze/scope.ts'
import type { Script } from '../analyze/script.ts'
import {
  asMethodCall,
  childrenOf,
  isFunction,
  isWritten,
  propertyOf,
  stringOf,
  unwrap,
  type FunctionNode,
} from '../analyze/tree.ts'
import type { Guard } from '../ir/traits.ts'
import { encoderGuards, guardOf, unguarded } from './guards.ts'

const ofGlobals = new Map<string, Guard>([
  ['Number', 'harmless'],
  ['Boolean', 'harmless'],
  ['parseInt', 'harmless'],
  ['parseFloat', 'harmless'],
  ['Math', 'harmless'],
  ['Number.parseInt', 'harmless'],
  ['Number.parseFloat', 'harmless'],
  ['Date.now', 'harmless'],
  ['encodeURI', encoderGuards.uri],
  ['encodeURIComponent', encoderGuards.uriComponent],
  ['JSON.stringify', encoderGuards.json],
])

const numberMethods = /^(?:toFixed|toPrecision|indexOf|findIndex|includes|getTime|getFullYear)$/

/** What the result of a function is fit for. */
export function guardOfFunction({ roles }: Script, callee: AnyNode): Guard {
  const role = roles.get(callee)
  if (role && 'helper' in role) return guardOf(role.helper)
  const [owner, method] = [callee.type === 'MemberExpression' ? callee.object : callee, propertyOf(callee)]
  if (numberMethods.test(method ?? '')) return 'harmless'
  if (owner.type !== 'Identifier' || roles.get(owner)?.type !== 'global') return unguarded
  return ofGlobals.get(`${owner.name}.${method}`) ?? ofGlobals.get(owner.name) ?? unguarded
}

function guardOfCall(script: Script, call: CallExpression): Guard {
  const link = script.roles.get(call)
  if (link?.type === 'chain') return guardOf(link.helper)
  if (script.roles.get(call.callee)?.type !== 'translate') return guardOfFunction(script, call.callee)
  return call.arguments.every((argument) => stringOf(argument) !== undefined) ? 'harmless' : unguarded
}

/** For an expression that does not put other values together. */
export function guardOfLeaf(script: Script, node: AnyNode): Guard {
  switch (node.type) {
    case 'Literal':
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'BinaryExpression':
      return 'harmless'
    case 'Identifier':
      return script.roles.get(node)?.type === 'global' && /^(?:undefined|NaN|Infinity)$/.test(node.name)
        ? 'harmless'
        : unguarded
    case 'MemberExpression':
      return propertyOf(node) === 'length' ? 'harmless' : unguarded
    case 'CallExpression':
      return guardOfCall(script, node)
    default:
      return unguarded
  }
}

const passIndex = new Set(['map', 'flatMap', 'forEach'])

function isIndex({ program, roles }: Script, callback: FunctionNode, parameter: AnyNode): boolean {
  const parent = program.parents.get(callback)
  const found = parent && asMethodCall(parent)
  if (!found || roles.has(found.call.callee)) return false
  return passIndex.has(found.method) && found.call.arguments[0] === callback && callback.params[1] === parameter
}

/** The expressions whose text a variable may hold. */
export interface Values {
  assigned: AnyNode[]
  appended: AnyNode[]
}

/** Characters of source. They are read again wherever the variable is printed. */
const longestValues = 2000

/** `undefined` if the variable may hold anything else. */
export function valuesOf(script: Script, binding: Binding): Values | undefined {
  const { program } = script
  if (!binding.declaration || startsAsData(program, binding)) return undefined
  const assigned: AnyNode[] = []
  const appended: AnyNode[] = []
  for (const use of binding.uses) {
    const parent = program.parents.get(use)
    if (!parent) return undefined
    if (parent.type === 'VariableDeclarator' && parent.id === use) {
      const holder = program.parents.get(program.parents.get(parent) ?? parent)
      if (parent.init) assigned.push(unwrap(parent.init))
      else if (holder?.type === 'ForInStatement' || holder?.type === 'ForOfStatement') return undefined
    } else if (parent.type === 'FunctionDeclaration' && parent.id === use) assigned.push(parent)
    else if (use === binding.declaration) {
      if (!isFunction(parent) || !isIndex(script, parent, use)) return undefined
    } else if (parent.type === 'AssignmentExpression' && parent.left === use) {
      const values = parent.operator === '+=' ? appended : assigned
      values.push(unwrap(parent.right))
    } else if (parent.type === 'MemberExpression' && parent.object === use && changes(script, parent)) return undefined
    else if (parent.type !== 'UpdateExpression' && isWritten(program, use)) return undefined
  }
  const length = [...assigned, ...appended].reduce((sum, { start, end }) => sum + end - start, 0)
  return length > longestValues ? undefined : { assigned, appended }
}

const changes = ({ program }: Script, member: AnyNode): boolean =>
  isWritten(program, member) || /^(?:push|unshift|splice|fill)$/.test(propertyOf(member) ?? '')

function returnsIn(node: AnyNode): AnyNode[] {
  if (node.type === 'ReturnStatement') return node.argument ? [node.argument] : []
  return isFunction(node) ? [] : childrenOf(node).flatMap(returnsIn)
}

export const resultsOf = ({ body }: FunctionNode): AnyNode[] =>
  body.type === 'BlockStatement' ? returnsIn(body) : [body]
