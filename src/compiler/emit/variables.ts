import type { Variable } from '../ir/expressions.ts'
import type { Let, Loop, Node } from '../ir/nodes.ts'
import { arrow, at, block } from './code.ts'
import { emitExpression, emitOperand } from './expression.ts'
import { emitNodes } from './node.ts'
import { inFunction, scoped, toBlock, toStatements, value, type Segment } from './segments.ts'
import { invoke, taskOf, type Site } from './site.ts'

/** Names the variables for the code that `use` makes. */
function declare<Result>(
  site: Site,
  variables: Variable[],
  use: (names: string[]) => Result,
  names: string[] = [],
): Result {
  const variable = variables[names.length]
  if (!variable) return use(names)
  return site.module.names.borrow(variable.name, (name) => {
    site.variables.set(variable, name)
    return declare(site, variables, use, [...names, name])
  })
}

export function emitLet(outer: Site, node: Let): Segment[] {
  const { code, pending } = emitOperand(outer, node.value)
  return outer.module.target.when(outer, { code, pending: pending && !!node.waits }, (arrived, site) =>
    declare(site, [node.variable], ([name]) => [
      scoped([`const ${name} = ${at(node.start)}${arrived};`], toStatements(site, emitNodes(site, node.body))),
    ]),
  )
}

/** A function from these variables to what the nodes render. */
export const emitFunction = (site: Site, parameters: Variable[], body: Node[]): string =>
  declare(site, parameters, (names) =>
    arrow(
      names.join(', '),
      inFunction({ ...site, printed: undefined }, (here) => emitNodes(here, body)),
    ),
  )

export function emitLoop(site: Site, node: Loop): Segment[] {
  const [source, toArray] = [emitExpression(site, node.value), emitExpression(site, node.toArray)]
  const variables = [node.item, node.index, node.array]
  if (site.module.target.waits) {
    const body = emitFunction(site, variables, node.body)
    const otherwise = node.otherwise.length ? emitFunction(site, [], node.otherwise) : undefined
    const looksAhead = node.looksAhead ? 'true' : undefined
    return [
      value(
        at(node.start) + invoke(site, 'loopPending', taskOf(site), source, toArray, body, otherwise, looksAhead),
        true,
      ),
    ]
  }
  return declare(site, variables, ([item, index, array]) =>
    site.module.names.borrow('count', (count) => {
      const body = block([`const ${item} = ${array}[${index}];`, ...toStatements(site, emitNodes(site, node.body))])
      const otherwise = emitNodes(site, node.otherwise)
      return [
        scoped([
          `const ${array} = ${at(node.start)}${toArray}(${source}), ${count} = ${array}.length;`,
          `for (let ${index} = 0; ${index} < ${count}; ${index}++) if (${index} in ${array}) ${body}`,
          ...(otherwise.length ? [`if (!${count}) ${toBlock(site, otherwise)}`] : []),
        ]),
      ]
    }),
  )
}
