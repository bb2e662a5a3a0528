import type { Each, Expression, StackRules } from '../ir/nodes.ts'
import {
  inFunction,
  newFrame,
  prologue,
  scoped,
  statement,
  toBlock,
  toFunctionBody,
  value,
  type Chunk,
} from './chunks.ts'
import { at } from './code.ts'
import { emitExpression } from './expression.ts'
import { emitNodes, emitRescue } from './node.ts'
import { withGivenStack, withScope } from './scope.ts'
import { invoke, read, taskOf, type Site } from './site.ts'

/** `products` are visited as `product`. */
function itemName(source: Expression): string {
  const key = source.type === 'Lookup' ? source.path.at(-1) : undefined
  if (typeof key !== 'string') return 'item'
  if (key.endsWith('ies')) return `${key.slice(0, -3)}y`
  return key.length > 1 && key.endsWith('s') && !key.endsWith('ss') ? key.slice(0, -1) : key
}

/** The runtime runs the loop, and hands `body` the stack of each item. */
function emitCall(site: Site, node: Each, rules: StackRules, source: string, body: string): Chunk[] {
  const otherwise = node.otherwise.length
    ? `() => ${inFunction(site, (here) => emitNodes(here, node.otherwise))}`
    : undefined
  const stack = read(site.scope.stack)
  const code = site.module.target.waits
    ? invoke(
        site,
        'eachPending',
        taskOf(site),
        source,
        stack,
        site.module.runtime(rules.each),
        body,
        otherwise,
        emitRescue(site, node.rescue),
      )
    : invoke(site, rules.each, source, stack, body, otherwise)
  return [value(at(node.start) + code, true)]
}

/** A plain loop over the items, for a body that needs no stack. */
function emitLoop(site: Site, node: Each, rules: StackRules, source: string, item: string, body: string): Chunk[] {
  const items =
    at(node.start) + invoke(site, rules.items, source, rules.itemsTakeHead ? read(site.scope.head) : undefined)
  if (!node.otherwise.length) return [statement(`for (const ${item} of ${items}) ${body}`)]
  return site.module.names.borrow('items', (list) => {
    const otherwise = `if (!${list}.length) ${toBlock(site, emitNodes(site, node.otherwise))}`
    return [scoped([`const ${list} = ${items};`, `for (const ${item} of ${list}) ${body}`, otherwise])]
  })
}

export function emitEach(site: Site, node: Each): Chunk[] {
  const { template, target } = site.module
  const rules = template.stack
  if (!rules) return []
  const source = emitExpression(site, node.value)
  if (site.open || target.waits) {
    const body = withGivenStack(site, itemName(node.value), site.scope, (inner) => {
      return `(${inner.scope.stack.name}) => ${inFunction(inner, (here) => emitNodes(here, node.body))}`
    })
    return emitCall(site, node, rules, source, body)
  }
  return withScope(
    { ...site, frame: newFrame(site) },
    [itemName(node.value), 'frame'],
    { outer: site.scope },
    (inner) => {
      const chunks = emitNodes(inner, node.body)
      const { head, stack } = inner.scope
      if (stack.used) {
        const opening = head.used ? [prologue(`const ${head.name} = ${stack.name}[0];`)] : []
        return emitCall(
          site,
          node,
          rules,
          source,
          `(${stack.name}) => ${toFunctionBody(inner, [...opening, ...chunks])}`,
        )
      }
      for (const name of inner.frame.temporaries) site.frame.temporaries.add(name)
      return emitLoop(site, node, rules, source, head.name, toBlock(site, chunks))
    },
  )
}
