import type { AnyNode } from 'acorn'
import type { Script } from '../../analyze/script.ts'
import type { Include } from '../../ir/nodes.ts'
import type { Choice, Output, Repetition, Sequence } from '../../lower/output.ts'
import { repeat, type Merge, type Positions } from '../position.ts'

/** Reads on through what a JavaScript expression outputs. `next` is the text that is sure to follow. */
export type ReadOutput = (output: Output, at: Positions, next: string) => Positions

function textAfter({ parts }: Sequence, index: number, last: string): string {
  const after = parts.slice(index + 1, index + 3).find((part) => part.type !== 'Text' || part.html)
  return after ? (after.type === 'Text' ? after.html : '') : last
}

/** Reads the parts of an output in each order that they may have. */
export function readParts(
  read: ReadOutput,
  merge: Merge,
  output: Sequence | Choice | Repetition,
  at: Positions,
  next: string,
): Positions {
  if (output.type === 'Sequence')
    return output.parts.reduce((from, part, index) => read(part, from, textAfter(output, index, next)), at)
  if (output.type === 'Choice')
    return output.options.length
      ? merge(
          at,
          output.options.map((option) => read(option, at, next)),
        )
      : at
  const { item, separator } = output
  return merge(at, [at, repeat(read(item, at, ''), (from) => read(item, read(separator, from, ''), ''), merge)])
}

/** The partial whose HTML a call returns. */
export function includeReturnedBy({ includes, roles, rules }: Script, node: AnyNode): Include | undefined {
  const role = node.type === 'CallExpression' ? roles.get(node.callee) : undefined
  if (role?.type === 'own') return role.prints || role.include?.isLayout ? undefined : role.include
  return rules.include === 'prints' ? undefined : includes.get(node)
}
