import type { AnyNode } from 'acorn'
import type { Place } from './graph.ts'
import { isFunction, unwrap } from './tree.ts'
import { globalCalled, methodOf, words, type Resolved } from './values.ts'

/** Where markup must turn back into a plain string: the value itself, or the items of an array as well. */
export type Exposed = ReadonlyMap<AnyNode, 'value' | 'items'>

interface Flow {
  carriers: ReadonlySet<Place>
  boxes: ReadonlySet<Place>
  /** The places that hand their value on by a step that we follow. */
  passed: ReadonlySet<Place>
}

const searches = words('includes indexOf lastIndexOf')

/** A string object equals no string, so code that compares, and code that we cannot see, gets the text. */
export function findExposed(script: Resolved, { carriers, boxes, passed }: Flow, filtered: AnyNode[]): Exposed {
  const exposed = new Map<AnyNode, 'value' | 'items'>()
  const compare = (node: AnyNode | null | undefined): void => {
    if (node && carriers.has(node)) exposed.set(node, 'value')
  }
  const handOver = (node: AnyNode | null): void => {
    if (!node || !boxes.has(node) || isFunction(unwrap(node))) return
    if (node.type === 'SpreadElement') handOver(node.argument)
    else if (node.type === 'ArrayExpression') node.elements.forEach(handOver)
    else if (node.type !== 'ObjectExpression') exposed.set(node, 'items')
    else for (const entry of node.properties) handOver(entry.type === 'Property' ? entry.value : entry)
  }

  filtered.forEach(handOver)
  for (const node of script.program.nodes) {
    if (node.type === 'BinaryExpression' && /^[=!]=|^instanceof/.test(node.operator))
      [node.left, node.right].forEach(compare)
    else if (node.type === 'UnaryExpression' && node.operator === 'typeof') compare(node.argument)
    else if (node.type === 'SwitchStatement') compare(node.discriminant)
    else if (node.type === 'SwitchCase') compare(node.test)
    else if (node.type === 'TaggedTemplateExpression') node.quasi.expressions.forEach(handOver)
    else if (node.type === 'AssignmentExpression' && !passed.has(node)) handOver(node.right)
    else if ((node.type === 'CallExpression' || node.type === 'NewExpression') && node.callee.type !== 'Literal') {
      const { receiver, method = '' } = methodOf(script, node) ?? {}
      if (receiver && searches.has(method) && carriers.has(receiver)) exposed.set(receiver, 'items')
      if (script.roles.has(node) && node.callee.type === 'MemberExpression') handOver(node.callee.object)
      for (const arg of node.arguments) {
        if (arg.type === 'ArrayExpression' && globalCalled(script, node) === 'Map') {
          for (const entry of arg.elements)
            handOver(entry?.type === 'ArrayExpression' ? (entry.elements[0] ?? null) : entry)
        } else if (searches.has(method) && arg.type !== 'SpreadElement') compare(arg)
        else if (!passed.has(arg)) handOver(arg)
      }
    }
  }
  return exposed
}
