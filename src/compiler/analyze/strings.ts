import type { AnyNode } from 'acorn'
import { methodOf, reshaping, type Resolved } from './resolved.ts'
import type { Binding } from './scope.ts'
import { isFunction, stringOf, unwrap, type FunctionNode } from './tree.ts'
import { words } from './words.ts'

export type IsString = (node: AnyNode) => boolean

/** The parts of `list.reduce((total, item) => ..., initial)`. */
export function asReduction(
  script: Resolved,
  node: AnyNode,
): { callback: FunctionNode; total: Binding; initial: AnyNode } | undefined {
  const found = methodOf(script, node)
  if (found?.method !== 'reduce' && found?.method !== 'reduceRight') return undefined
  const [callback, initial] = found.call.arguments
  if (!callback || !initial || !isPlainFunction(callback) || !callback.params[0]) return undefined
  if (script.scopes.byNode.get(callback)?.get('arguments')?.uses.length) return undefined
  const total = script.scopes.bindings.get(callback.params[0])
  return total && { callback, total, initial }
}

/** It returns at once, and has no second name to be called by. */
export const isPlainFunction = (node: AnyNode): node is FunctionNode =>
  isFunction(node) && !node.async && !node.generator && (node.type === 'FunctionDeclaration' || !node.id)

const candidateTypes = words('VariableDeclarator FunctionDeclaration CallExpression')

/** Tells the expressions that are sure to give a string, so that a `+` beside them joins and does not add. */
export function findStrings(script: Resolved, results: Map<AnyNode, AnyNode[]>): IsString {
  const { program, scopes } = script
  const [variables, functions] = [new Set<Binding | undefined>(), new Set<Binding | undefined>()]
  const reductions = new Set<AnyNode>()

  function isString(expression: AnyNode): boolean {
    const node = unwrap(expression)
    switch (node.type) {
      case 'BinaryExpression':
        return node.operator === '+' && (isString(node.right) || isString(node.left))
      case 'AssignmentExpression':
        return node.operator === '+=' && isString(node.left)
      case 'ConditionalExpression':
        return isString(node.consequent) && isString(node.alternate)
      case 'Identifier':
        return variables.has(scopes.bindings.get(node))
      case 'CallExpression': {
        const found = methodOf(script, node)
        if (!found) return functions.has(scopes.bindings.get(node.callee))
        if (found.method === 'join') return node.arguments.length < 2
        return reshaping.has(found.method) ? isString(found.receiver) : reductions.has(node)
      }
      default:
        return node.type === 'TemplateLiteral' || stringOf(node) !== undefined
    }
  }

  const keepsString = (write: AnyNode): boolean =>
    write.type === 'AssignmentExpression' &&
    (write.operator === '+=' || (write.operator === '=' && isString(write.right)))
  const returnsString = (node: FunctionNode): boolean =>
    (node.body.type !== 'BlockStatement' || endsInValue(node.body.body.at(-1))) && !!results.get(node)?.every(isString)

  // Each is assumed of itself while it is checked. Inner and earlier ones come first, so one pass is enough.
  const candidates = program.nodes.filter(({ type }) => candidateTypes.has(type))
  const checked = new Set<Binding>()
  for (const node of candidates.sort((a, b) => a.end - b.end || b.start - a.start)) {
    const reduction = asReduction(script, node)
    const binding = reduction?.total ?? ('id' in node && node.id ? scopes.bindings.get(node.id) : undefined)
    const initial = reduction?.initial ?? binding?.initial
    if (!binding || !initial || binding.startsAsData || checked.has(binding)) continue
    checked.add(binding)
    if (!reduction && isPlainFunction(initial)) {
      functions.add(binding)
      if (binding.writes.length || !returnsString(initial)) functions.delete(binding)
    } else if (isString(initial)) {
      variables.add(binding)
      if (!binding.writes.every(keepsString) || (reduction && !returnsString(reduction.callback)))
        variables.delete(binding)
      else reductions.add(node)
    }
  }
  return isString
}

const endsInValue = (last: AnyNode | undefined): boolean => last?.type === 'ReturnStatement' && !!last.argument
