import type { Expression } from '../ir/expressions.ts'
import type { Each, Node, With } from '../ir/nodes.ts'
import { arrow, at, textLiteral } from './code.ts'
import { emitExpression, emitOperand } from './expression.ts'
import { emitFunctionBody, emitNodes } from './node.ts'
import { scoped, toStatements, value, type Segment } from './segments.ts'
import { invoke, lazy, read, taskOf, type Scope, type Site } from './site.ts'

/** `products` are visited as `product`. */
export function itemName(key: string | Expression | undefined): string {
  if (typeof key !== 'string') return 'item'
  if (key.endsWith('ies')) return `${key.slice(0, -3)}y`
  return key.length > 1 && key.endsWith('s') && !key.endsWith('ss') ? key.slice(0, -1) : key
}

/** For code that has a stack of its own in a new variable. */
export const withStack = <Result>(site: Site, hint: string, use: (site: Site) => Result): Result =>
  site.module.names.borrow(hint, (name) =>
    use({ ...site, printed: undefined, scope: { head: lazy(`${name}[0]`), stack: lazy(name) } }),
  )

const isRead = ({ head, stack }: Scope): boolean => head.used || stack.used

/** A function from a stack to what the nodes render. */
export const emitBody = (site: Site, body: Node[], hint = 'stack', takesCall = false): string =>
  withStack(takesCall ? { ...site, call: lazy(site.call.name) } : site, hint, (inner) => {
    const code = emitFunctionBody(inner, body)
    if (takesCall && inner.call.used) return arrow(`${inner.scope.stack.name}, ${inner.call.name}`, code)
    return arrow(isRead(inner.scope) ? inner.scope.stack.name : '', code)
  })

/** A function from an error to what the nodes render with it as their context. */
export function emitRescue(site: Site, nodes: Node[] | undefined): string | undefined {
  if (!nodes || !site.module.target.waits) return undefined
  return site.module.names.borrow('error', (error) =>
    arrow(error, `(${emitBody(site, nodes)})([${error}, ${read(site.scope.stack)}])`),
  )
}

export function emitEach(site: Site, node: Each): Segment[] {
  const { template, target } = site.module
  if (!template.stack) throw new TypeError('A dialect that yields an Each must give its template stack rules.')
  const { each } = template.stack
  const [source, stack] = [emitExpression(site, node.value), read(site.scope.stack)]
  const body = emitBody(site, node.body, itemName(node.value.type === 'Lookup' ? node.value.path.at(-1) : undefined))
  const text = node.source === undefined ? undefined : textLiteral(node.source)
  const otherwise = node.otherwise.length ? arrow('', emitFunctionBody(site, node.otherwise)) : text
  if (!target.waits) return [value(at(node.start) + invoke(site, each, source, stack, body, otherwise), true)]
  const args = [taskOf(site), source, stack, site.module.runtime(each), body, otherwise, emitRescue(site, node.rescue)]
  return [value(at(node.start) + invoke(site, 'eachPending', ...args), true)]
}

export const emitWith = (outer: Site, node: With): Segment[] =>
  outer.module.target.when(outer, emitOperand(outer, node.value), (code, site) =>
    withStack(site, 'stack', (inner) => {
      const segments = emitNodes(inner, node.body)
      if (!isRead(inner.scope)) return segments
      const tail = node.how === 'push' ? read(site.scope.stack) : node.tail && emitExpression(site, node.tail)
      const stack = node.how === 'annotate' ? code : `[${code}${tail ? `, ${tail}` : ''}]`
      return [scoped([`const ${inner.scope.stack.name} = ${stack};`], toStatements(site, segments))]
    }),
  )
