import { print } from '../../compiler/ir/build.ts'
import type { Js } from '../../compiler/ir/expressions.ts'
import type { Code, Node, Print, Span, Text } from '../../compiler/ir/nodes.ts'

export const textNode = (start: number, end: number, value: string): Text => ({ type: 'Text', start, end, value })

/** The source between two offsets as text, if there is any. */
export const textBetween = (source: string, start: number, end: number): Text[] =>
  end > start ? [textNode(start, end, source.slice(start, end))] : []

/** A tag of JavaScript. */
export interface ScriptTag extends Span {
  code: string
  /** The offset of `code` in the source. */
  origin: number
}

export const codeNode = ({ start, end, code, origin }: ScriptTag): Code => ({ type: 'Code', start, end, code, origin })

/** A semicolon may end the expression. */
export function jsOf({ start, end, code, origin }: ScriptTag): Js {
  const trimmed = code.trimEnd()
  return { type: 'Js', start, end, origin, code: trimmed.endsWith(';') ? trimmed.slice(0, -1) : code }
}

export const printNode = (tag: ScriptTag, escape: boolean): Print => print(tag, jsOf(tag), escape)

const isBlank = (node: Node): boolean => node.type === 'Text' && !node.verbatim && !node.value.trim()

/** Without the whitespace at either end. */
export function trimNodes(nodes: Node[]): Node[] {
  const first = nodes.findIndex((node) => !isBlank(node))
  const kept = first < 0 ? [] : nodes.slice(first, nodes.findLastIndex((node) => !isBlank(node)) + 1)
  return kept.map((node, index) => {
    if (node.type !== 'Text' || node.verbatim) return node
    const value = index ? node.value : node.value.trimStart()
    return {
      ...node,
      start: node.start + node.value.length - value.length,
      value: index === kept.length - 1 ? value.trimEnd() : value,
    }
  })
}
