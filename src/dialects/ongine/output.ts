import { print } from '../../compiler/ir/build.ts'
import type { Js } from '../../compiler/ir/expressions.ts'
import type { Node, Span } from '../../compiler/ir/nodes.ts'
import { textNode } from '../shared/nodes.ts'
import { spanIn, type Context } from './context.ts'

export interface Output {
  nodes: Node[]
  /** What a render has printed by the end of `nodes`. */
  printed: 'nothing' | 'unknown' | 'something'
  countsLines: boolean
}

export const createOutput = (): Output => ({ nodes: [], printed: 'nothing', countsLines: false })

export function js(context: Context, span: Span, code: string): Js {
  const { start, end } = spanIn(context, span)
  return { type: 'Js', start, end, origin: start, code }
}

export function write({ output, conditional }: Context, node: Node): void {
  const last = output.nodes.at(-1)
  if (node.type === 'Text' && last?.type === 'Text') last.value += node.value
  else output.nodes.push(node)
  if (output.printed !== 'something') output.printed = conditional ? 'unknown' : 'something'
}

export function writeText(context: Context, span: Span, text: string): void {
  const { start, end } = spanIn(context, span)
  if (text) write(context, textNode(start, end, text))
}

export function writeCode(context: Context, span: Span, code: string): void {
  context.output.nodes.push({ ...js(context, span, code), type: 'Code' })
}

/** Under `pretty`, every line but the first starts with a break. Which one is first may depend on the data. */
export function startLine(context: Context, span: Span): void {
  const { output, options, depth } = context
  if (!options.pretty) return
  if (output.printed === 'something') writeText(context, span, '\n')
  else if (output.printed === 'unknown' || context.conditional) {
    if (!output.countsLines) output.nodes.unshift({ ...js(context, span, 'let $lines = 0;'), type: 'Code' })
    output.countsLines = true
    write(context, print(spanIn(context, span), js(context, span, '$lines++ ? "\\n" : ""'), false))
  }
  writeText(context, span, options.indentation.repeat(depth))
}
