import type { AnyNode } from 'acorn'
import type { Binding } from '../analyze/scope.ts'
import { asMethodCall, isFunction } from '../analyze/tree.ts'
import { atStart, type Positions } from './position.ts'
import { readOutput, type Reader } from './script-output.ts'

/** The variable that a node appends to, and what it appends. */
function asAppending(node: AnyNode): [AnyNode, AnyNode[]] | undefined {
  if (node.type === 'VariableDeclarator' && node.init) return [node.id, [node.init]]
  if (node.type === 'AssignmentExpression' && node.operator === '+=') return [node.left, [node.right]]
  const found = asMethodCall(node)
  return found?.method === 'push' ? [found.receiver, found.call.arguments] : undefined
}

/**
 * Reads the markup that is built away from the tag that prints it. Each piece starts in text, or where the last piece
 * for its variable ended.
 */
export function readRemainingMarkup(reader: Reader): void {
  const { program, carriers, scopes } = reader.script
  if (!carriers.size) return
  const ends = new Map<Binding, Positions>()
  for (const node of program.nodes) {
    const [target, pieces = []] = asAppending(node) ?? []
    const binding = target && scopes.bindings.get(target)
    if (binding && carriers.has(binding)) {
      const unread = pieces.filter((piece) => !reader.seen.has(piece) && !isFunction(piece))
      ends.set(
        binding,
        unread.reduce((at, piece) => readOutput(reader, piece, at), ends.get(binding) ?? atStart),
      )
    } else if (node.type === 'TemplateLiteral' || node.type === 'BinaryExpression') {
      if (carriers.has(node) && !reader.seen.has(node)) readOutput(reader, node, atStart)
    }
  }
}
