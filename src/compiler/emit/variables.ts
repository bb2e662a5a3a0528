import type { Variable } from '../ir/expressions.ts'
import type { Let, Loop, Node } from '../ir/nodes.ts'
import { arrow, at } from './code.ts'
import { emitExpression } from './expression.ts'
import { emitBranch, emitFunctionBody, emitNodes } from './node.ts'
import { inFunction, prologue, scoped, toStatements, value, type Segment } from './segments.ts'
import { invoke, taskOf, temporary, type Site } from './site.ts'

/** Names the variables for the code that `use` makes. */
function declare<Result>(site: Site, variables: Variable[], use: (names: string[]) => Result): Result {
  const hints = variables.map(({ name }) => name)
  return site.module.names.borrowAll(hints, (names) => {
    for (const [index, variable] of variables.entries()) site.variables.set(variable, names[index] ?? '')
    return use(names)
  })
}

export function emitLet(site: Site, node: Let): Segment[] {
  const { target } = site.module
  if (node.waits && target.waits) {
    const [code, render] = [emitExpression(site, node.value), emitFunction(site, [node.variable], node.body)]
    return [value(at(node.start) + invoke(site, 'when', taskOf(site), code, render), true)]
  }
  // Those that only hold each other are taken in one step, which spares the compiler's own stack.
  const chain = [node]
  let { body } = node
  for (let next = body[0]; body.length === 1 && next?.type === 'Let' && !(next.waits && target.waits); next = body[0]) {
    chain.push(next)
    body = next.body
  }
  const variables = chain.map(({ variable }) => variable)
  return declare(site, variables, (names) => {
    const declarations = chain.map(
      (link, index) => `const ${names[index]} = ${at(link.start)}${emitExpression(site, link.value)};`,
    )
    const segments = emitNodes(site, body)
    return [scoped(declarations, toStatements(site, segments), [...declarations.map(prologue), ...segments])]
  })
}

/** A function from these variables to what the nodes render. */
export const emitFunction = (site: Site, parameters: Variable[], body: Node[]): string =>
  declare(site, parameters, (names) =>
    arrow(names.join(', '), emitFunctionBody({ ...site, printed: undefined, margin: undefined }, body)),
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
    const code = invoke(site, 'loopPending', taskOf(site), source, toArray, body, otherwise, looksAhead)
    return [value(at(node.start) + code, true)]
  }
  // `reduce` passes over holes and is an expression, so it takes fewer bytes than `for`. Engines inline it.
  const step = declare(site, [{ type: 'Variable', name: 'html' }, ...node.parameters], (parameters) =>
    arrow(
      parameters.join(', '),
      inFunction(site, (here) => [value(parameters[0] ?? '', true), ...emitNodes(here, node.body)]),
    ),
  )
  const array = `${at(node.start)}${toArray}(${source})`
  const loopOver = (list: string): Segment[] => [value(`${list}.reduce(${step}, "")`, true)]
  if (!node.otherwise.length) return loopOver(array)
  const items = temporary(site, 'items')
  return emitBranch(site, `(${items} = ${array}).length`, loopOver(items), emitNodes(site, node.otherwise))
}
