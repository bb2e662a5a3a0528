import type { Variable } from '../ir/expressions.ts'
import type { Let, Loop, Node } from '../ir/nodes.ts'
import { arrow, at } from './code.ts'
import { emitExpression } from './expression.ts'
import { emitBranch, emitNodes } from './node.ts'
import { inFunction, prologue, scoped, toStatements, value, type Segment } from './segments.ts'
import { invoke, taskOf, temporary, type Site } from './site.ts'

/** Names the variables for the code that `use` makes. */
const declare = <Result>(site: Site, variables: Variable[], use: (names: string[]) => Result): Result =>
  site.module.names.borrowAll(
    variables.map(({ name }) => name),
    (names) => {
      for (const [index, variable] of variables.entries()) site.variables.set(variable, names[index] ?? '')
      return use(names)
    },
  )

export function emitLet(site: Site, node: Let): Segment[] {
  const { target } = site.module
  if (node.waits && target.waits) {
    const code = emitExpression(site, node.value)
    return [
      value(
        at(node.start) + invoke(site, 'when', taskOf(site), code, emitFunction(site, [node.variable], node.body)),
        true,
      ),
    ]
  }
  // Those that only hold each other are taken in one step, which spares the compiler's own stack.
  const chain = [node]
  let { body } = node
  for (let next = body[0]; body.length === 1 && next?.type === 'Let' && !(next.waits && target.waits); next = body[0]) {
    chain.push(next)
    body = next.body
  }
  return declare(
    site,
    chain.map(({ variable }) => variable),
    (names) => {
      const declarations = chain.map(
        (link, index) => `const ${names[index]} = ${at(link.start)}${emitExpression(site, link.value)};`,
      )
      const segments = emitNodes(site, body)
      return [scoped(declarations, toStatements(site, segments), [...declarations.map(prologue), ...segments])]
    },
  )
}

/** A function from these variables to what the nodes render. */
export const emitFunction = (site: Site, parameters: Variable[], body: Node[]): string =>
  declare(site, parameters, (names) =>
    arrow(
      names.join(', '),
      inFunction({ ...site, printed: undefined, margin: undefined }, (here) => emitNodes(here, body)),
    ),
  )

export function emitLoop(site: Site, node: Loop): Segment[] {
  const { names, target } = site.module
  const [source, toArray] = [emitExpression(site, node.value), emitExpression(site, node.toArray)]
  if (node.shared) {
    const name = names.claim(node.shared.variable.name)
    site.frame.temporaries.add(name)
    site.variables.set(node.shared.variable, `(${name} ??= ${emitExpression(site, node.shared.value)})`)
  }
  if (target.waits) {
    const body = emitFunction(site, node.parameters, node.body)
    const otherwise = node.otherwise.length ? emitFunction(site, [], node.otherwise) : undefined
    const looksAhead = node.looksAhead ? 'true' : undefined
    return [
      value(
        at(node.start) + invoke(site, 'loopPending', taskOf(site), source, toArray, body, otherwise, looksAhead),
        true,
      ),
    ]
  }
  // `reduce` passes over holes and is an expression, so it takes fewer bytes than `for`. Engines inline it.
  const step = declare(site, [{ type: 'Variable', name: 'html' }, ...node.parameters], (parameters) =>
    arrow(
      parameters.join(', '),
      inFunction(site, (here) => [value(parameters[0] ?? '', true), ...emitNodes(here, node.body)]),
    ),
  )
  const array = `${at(node.start)}${toArray}(${source})`
  if (!node.otherwise.length) return [value(`${array}.reduce(${step}, "")`, true)]
  const items = temporary(site, 'items')
  return emitBranch(
    site,
    `(${items} = ${array}).length`,
    [value(`${items}.reduce(${step}, "")`, true)],
    emitNodes(site, node.otherwise),
  )
}
