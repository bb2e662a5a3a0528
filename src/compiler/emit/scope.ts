import type { With } from '../ir/nodes.ts'
import { scoped, toStatements, type Chunk } from './chunks.ts'
import { emitOperand } from './expression.ts'
import { emitNodes } from './node.ts'
import { lazy, read, type Scope, type Site } from './site.ts'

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

/** For a function that is handed its stack, and reads the head from there. */
export const withGivenStack = <Result>(
  site: Site,
  hint: string,
  outer: Scope['outer'],
  use: (site: Site) => Result,
): Result =>
  site.module.names.borrow(hint, (name) =>
    use({ ...site, scope: { head: lazy(`${name}[0]`), stack: lazy(name), outer, keys: undefined } }),
  )

export const withUnknownStack = <Result>(site: Site, use: (site: Site) => Result): Result =>
  withGivenStack({ ...site, open: true, printed: undefined }, 'stack', 'unknown', use)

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
