import type { AnyNode } from 'acorn'
import { globalCalled, type Resolved } from './resolved.ts'
import type { Binding } from './scope.ts'
import { isWritten } from './tree.ts'
import { words } from './words.ts'

/** `copy`: the template assigns to the data object. `object`: it cannot read through `?.`. */
export type DataUse = 'optional' | 'object' | 'copy'

const unchainable = words('AssignmentExpression NewExpression TaggedTemplateExpression ClassBody')
const mutators = words('Object.assign Object.defineProperties Object.defineProperty Reflect.deleteProperty Reflect.set')

/** Whether the object that `node` gives is changed there. The variables that it is put in join `aliases`. */
function isChanged(script: Resolved, node: AnyNode, aliases: Set<Binding | undefined>): boolean {
  const parent = script.program.parents.get(node)
  switch (parent?.type) {
    case 'MemberExpression':
      return parent.object === node && isWritten(script.program, parent)
    case 'CallExpression':
      return parent.arguments[0] === node && mutators.has(globalCalled(script, parent) ?? '')
    case 'ParenthesizedExpression':
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return isChanged(script, parent, aliases)
    case 'VariableDeclarator':
    case 'AssignmentExpression': {
      const target = 'id' in parent ? parent.id : parent.left
      if (target !== node) aliases.add(script.scopes.bindings.get(target))
      return false
    }
    default:
      return false
  }
}

export function findDataUse(script: Resolved): DataUse {
  const { program, roles, scopes, rules } = script
  // `var data = data || {}` declares a name of the data object again.
  const names = [...rules.dataNames, rules.dataFallbackName]
  const aliases = new Set<Binding | undefined>(scopes.outermost.filter(({ name }) => names.includes(name)))
  let use: DataUse = aliases.size ? 'object' : 'optional'
  for (const node of program.nodes) {
    const isData = ['data', 'key-or-data'].includes(roles.get(node)?.type ?? '')
    if (isData && isChanged(script, node, aliases)) return 'copy'
    const parent = program.parents.get(node)
    const isRead = isData && parent?.type === 'MemberExpression' && parent.object === node
    if (unchainable.has(node.type) || (isData && !isRead)) use = 'object'
    else if (node.type === 'MemberExpression' && isWritten(program, node)) use = 'object'
  }
  for (const alias of aliases) if (alias?.uses.some((node) => isChanged(script, node, aliases))) return 'copy'
  return use
}
