import type { If, Let, Node } from '../ir/nodes.ts'
import { emitSlot } from './blocks.ts'
import {
  conditional,
  inFunction,
  isInline,
  prologue,
  scoped,
  statement,
  text,
  toBlock,
  toStatements,
  value,
  type Chunk,
} from './chunks.ts'
import { at } from './code.ts'
import { emitExpression, emitOperand } from './expression.ts'
import { emitInclude } from './include.ts'
import { emitPrint } from './print.ts'
import { emitEach } from './each.ts'
import { emitWith, withScope } from './scope.ts'
import { read, type Site } from './site.ts'

/** A conditional expression where both arms allow one, since it joins the text around it in a single literal. */
export function emitBranch(site: Site, test: string, body: Chunk[], otherwise: Chunk[]): Chunk[] {
  if (isInline(body) && isInline(otherwise)) return [conditional(test, body, otherwise)]
  return [
    statement(`if (${test}) ${toBlock(site, body)}${otherwise.length ? ` else ${toBlock(site, otherwise)}` : ''}`),
  ]
}

/** A function from an error to what the nodes render with it as their context. */
export function emitRescue(site: Site, nodes: Node[] | undefined): string | undefined {
  if (!nodes || !site.module.target.waits) return undefined
  return withScope(site, ['error', 'stack'], { outer: site.scope }, (inner) => {
    const { head, stack } = inner.scope
    const body = inFunction(inner, (here) => {
      const chunks = emitNodes(here, nodes)
      return stack.used
        ? [prologue(`const ${stack.name} = [${head.name}, ${read(site.scope.stack)}];`), ...chunks]
        : chunks
    })
    return `(${head.name}) => ${body}`
  })
}

const emitIf = (site: Site, node: If): Chunk[] =>
  site.module.target.when(
    site,
    emitOperand(site, node.test),
    (test, here) =>
      emitBranch(here, at(node.start) + test, emitNodes(here, node.body), emitNodes(here, node.otherwise)),
    emitRescue(site, node.rescue),
  )

function emitLet(site: Site, node: Let): Chunk[] {
  const code = emitExpression(site, node.value)
  return site.module.names.borrow(node.variable.name, (name) => {
    site.variables.set(node.variable, name)
    const body = toStatements(site, emitNodes(site, node.body))
    return [scoped([`const ${name} = ${at(node.start)}${code};`], body)]
  })
}

export function emitNode(site: Site, node: Node): Chunk[] {
  switch (node.type) {
    case 'Text':
      return [text(node.value)]
    case 'Print':
      return emitPrint(site, node)
    case 'If':
      return emitIf(site, node)
    case 'Each':
      return emitEach(site, node)
    case 'With':
      return emitWith(site, node)
    case 'Let':
      return emitLet(site, node)
    case 'Run': {
      const code = emitExpression(site, node.value)
      return code === 'undefined' ? [] : [statement(`${at(node.start)}${code};`)]
    }
    case 'Include':
      return emitInclude(site, node)
    case 'Slot':
      return emitSlot(site, node)
    case 'Parent':
      return site.parent ? [value(`${read(site.parent)}?.() ?? ""`)] : []
    case 'Code':
      // Emitted with the program that it is a part of.
      return []
  }
}

export function emitNodes(site: Site, nodes: Node[]): Chunk[] {
  const chunks: Chunk[] = []
  for (const node of nodes) for (const chunk of emitNode(site, node)) chunks.push(chunk)
  return chunks
}
