import type { AnyNode } from 'acorn'
import { escape } from '../../../runtime/index.ts'
import { stringOf, unwrap } from '../analyze/tree.ts'
import type { Expression } from '../ir/expressions.ts'

/**
 * What a JavaScript expression outputs. The HTML pass reads this tree to learn where each piece of data lands, and the
 * emitter reads the same tree to print it.
 */
export type Output = TextOutput | DataOutput | Sequence | Choice | Repetition | Opaque

export interface TextOutput {
  type: 'Text'
  /** As the template has it. */
  text: string
  html: string
}

/** How a value that is no string becomes one. */
export interface Conversion {
  /** What goes between the items of an array. */
  separator: string
  /** It stands beside a `+`, which tries `valueOf` before `toString`. */
  isOperand?: boolean
}

/** A value that is escaped as a whole when the template runs, unless it then turns out to be markup. */
export interface DataOutput extends Conversion {
  type: 'Data'
  node: AnyNode
  escapes: boolean
  /** `item`: the data is each item of the node's value. `result`: the node is a function, and the data what it returns. `unknown`: nothing can be learnt from the node. */
  is?: 'item' | 'result' | 'unknown'
  /** Where escaping is not enough: what makes HTML of the value in its place, and whether the emitter has used that. */
  fitted?: { format: Expression; isEmitted?: boolean }
}

export interface Sequence {
  type: 'Sequence'
  parts: Output[]
}

/** In the three that follow, the code of `node` is printed as it stands, with the outputs inside it in their places. */
export interface Choice {
  type: 'Choice'
  node: AnyNode
  options: Output[]
  /** The left side of `||`, `&&` or `??`, where it must be tested before it is escaped. */
  tested?: DataOutput
}

export interface Repetition {
  type: 'Repetition'
  node: AnyNode
  item: Output
  separator: Output
  /** The items are those of this array, which the runtime escapes and joins. */
  list?: AnyNode
}

/** HTML that was built elsewhere: in a variable, by a function, or as the items of an array. */
export interface Opaque {
  type: 'Opaque'
  node: AnyNode
  contents(): Output
  /** `optional`: the code may give `undefined` in place of HTML. An array must be joined with its `separator`. */
  gives?: 'optional' | { separator: string }
  /** The node is a function, which is to be called. */
  isCalled?: boolean
}

export const nothing: Output = { type: 'Sequence', parts: [] }

export const inString: Conversion = { separator: ',' }

export const besidePlus: Conversion = { separator: ',', isOperand: true }

export const textOutput = (text: string, isMarkup: boolean): TextOutput => ({
  type: 'Text',
  text,
  html: isMarkup ? text : escape(text),
})

export const dataOutput = (node: AnyNode, conversion: Conversion, escapes = true): DataOutput => ({
  type: 'Data',
  node: unwrap(node),
  escapes,
  ...conversion,
})

export const opaque = (node: AnyNode, contents: Output, gives?: Opaque['gives']): Opaque => ({
  type: 'Opaque',
  node,
  contents: () => contents,
  gives,
})

/** The parts of a string literal, a template literal, a `+` or a `+=`. `undefined` for any other node. */
export function partsOf(
  node: AnyNode,
  isMarkup: boolean,
  lower: (part: AnyNode, conversion: Conversion) => Output,
): Output | undefined {
  const text = stringOf(node)
  if (text !== undefined) return textOutput(text, isMarkup)
  if (
    (node.type === 'BinaryExpression' && node.operator === '+') ||
    (node.type === 'AssignmentExpression' && node.operator === '+=')
  )
    return { type: 'Sequence', parts: [lower(node.left, besidePlus), lower(node.right, besidePlus)] }
  if (node.type !== 'TemplateLiteral') return undefined
  const parts = node.quasis.flatMap(({ value }, index) => {
    const part = node.expressions[index]
    return [textOutput(value.cooked ?? '', isMarkup), ...(part ? [lower(part, inString)] : [])]
  })
  return { type: 'Sequence', parts }
}
