import type { Each, Expression, With } from '../ir.ts'
import { inFunction, prologue, scoped, statement, toBlock, toStatements, value, type Chunk } from './chunks.ts'
import { at } from './code.ts'
import { emitExpression, emitOperand } from './expression.ts'
import { emitNodes, emitRescue } from './node.ts'
import { invoke, lazy, read, taskOf, type Scope, type Site } from './site.ts'

export function withScope<Result>(
  site: Site,
  hints: [head: string, stack: string],
  rest: Pick<Scope, 'outer' | 'keys'>,
  use: (site: Site) => Result,
): Result {
  const { names } = site.module
  return names.borrow(hints[0], (head) =>
    names.borrow(hints[1], (stack) =>
      use({ ...site, scope: { head: lazy(head), stack: lazy(stack), outer: rest.outer, keys: rest.keys } }),
    ),
  )
}

/** For a function that is handed its stack. */
export const withUnknownStack = <Result>(site: Site, use: (site: Site) => Result): Result =>
  withScope({ ...site, open: true, printed: undefined }, ['context', 'stack'], { outer: 'unknown' }, use)

/** Puts the head of a given stack in its local, if the chunks read it. */
export const declareHead = ({ scope }: Site, chunks: Chunk[]): Chunk[] =>
  scope.head.used ? [prologue(`const ${scope.head.name} = ${read(scope.stack)}[0];`), ...chunks] : chunks

/** `products` are visited as `product`. */
function itemName(source: Expression): string {
  const key = source.type === 'Lookup' ? source.path.at(-1) : undefined
  if (typeof key !== 'string') return 'item'
  return /[^s]s$/.test(key) ? key.replace(/ies$/, 'y').replace(/s$/, '') : key
}

function emitPendingEach(site: Site, node: Each, source: string, frames: string): Chunk[] {
  const body = withScope(site, [itemName(node.value), 'frame'], { outer: site.scope }, (inner) => {
    return `(${inner.scope.stack.name}) => ${inFunction(inner, (here) => declareHead(here, emitNodes(here, node.body)))}`
  })
  const otherwise = node.otherwise.length
    ? `() => ${inFunction(site, (here) => emitNodes(here, node.otherwise))}`
    : undefined
  const rescue = emitRescue(site, node.rescue)
  return [
    value(
      invoke(site, 'eachPending', taskOf(site), source, read(site.scope.stack), frames, body, otherwise, rescue),
      true,
    ),
  ]
}

export function emitEach(site: Site, node: Each): Chunk[] {
  const { module } = site
  const rules = module.template.stack
  if (!rules) return []
  const source = emitExpression(site, node.value)
  if (module.target.waits) return emitPendingEach(site, node, source, module.runtime(rules.frames))

  return module.names.borrow('items', (list) => {
    const [items, loop] = withScope(site, [itemName(node.value), 'frame'], { outer: site.scope }, (inner) => {
      const chunks = emitNodes(inner, node.body)
      const { head, stack } = inner.scope
      const visits = stack.used
        ? invoke(site, rules.frames, source, read(site.scope.stack))
        : invoke(site, rules.items, source, rules.itemsTakeHead ? read(site.scope.head) : undefined)
      const body = toBlock(site, stack.used ? declareHead(inner, chunks) : chunks)
      return [
        at(node.start) + visits,
        (over: string) => `for (const ${stack.used ? stack.name : head.name} of ${over}) ${body}`,
      ] as const
    })
    if (!node.otherwise.length) return [statement(loop(items))]
    const otherwise = `if (!${list}.length) ${toBlock(site, emitNodes(site, node.otherwise))}`
    return [scoped([`const ${list} = ${items};`, loop(list), otherwise])]
  })
}

function emitAnnotated(site: Site, node: With, code: string): Chunk[] {
  return site.module.names.borrow('stack', (name) => {
    const chunks = emitNodes({ ...site, scope: { ...site.scope, stack: lazy(name) } }, node.body)
    return [scoped([`const ${name} = ${code};`], toStatements(site, chunks))]
  })
}

export function emitWith(outerSite: Site, node: With): Chunk[] {
  return outerSite.module.target.when(outerSite, emitOperand(outerSite, node.value), (code, site) => {
    if (node.how === 'annotate') return emitAnnotated(site, node, code)
    const keys = node.value.type === 'Dictionary' ? node.value.entries.map(([key]) => key) : undefined
    const outer = node.how === 'push' ? site.scope : undefined
    return withScope(site, [keys ? 'params' : 'context', 'stack'], { outer, keys }, (inner) => {
      const chunks = emitNodes(inner, node.body)
      const { head, stack } = inner.scope
      if (!head.used && !stack.used) return chunks
      const frame = stack.used ? [`const ${stack.name} = [${head.name}${outer ? `, ${read(outer.stack)}` : ''}];`] : []
      return [scoped([`const ${head.name} = ${code};`, ...frame], toStatements(site, chunks))]
    })
  })
}
