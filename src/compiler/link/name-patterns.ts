import type { AnyNode } from 'acorn'
import type { Program } from '../analyze/program.ts'
import { stringOf, unwrap } from '../analyze/tree.ts'
import type { NamePattern } from '../dialect.ts'
import type { Expression } from '../ir/expressions.ts'

function joinPatterns(left: NamePattern, right: NamePattern): NamePattern {
  return [...left.slice(0, -1), `${left.at(-1) ?? ''}${right[0] ?? ''}`, ...right.slice(1)]
}

/** Past this many, the alternatives of a name count as data. */
const mostPatterns = 32

const sequence = (parts: NamePattern[][]): NamePattern[] =>
  parts.reduce((lefts, options) => {
    const rights = lefts.length * options.length > mostPatterns ? [['', '']] : options
    return lefts.flatMap((left) => rights.map((right) => joinPatterns(left, right)))
  })

/** The names that an expression may give, as far as its literals tell. */
export function patternsOf(expression: AnyNode): NamePattern[] {
  const node = unwrap(expression)
  const text = stringOf(node)
  if (text !== undefined) return [[text]]
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(patternsOf)
  if (node.type === 'ArrayExpression') return node.elements.flatMap((item) => (item ? patternsOf(item) : []))
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(patternsOf)
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return sequence([node.left, node.right].map(patternsOf))
  if (node.type !== 'TemplateLiteral') return [['', '']]
  return sequence(
    node.quasis.flatMap(({ value }, index) => {
      const part = node.expressions[index]
      return [[[value.cooked ?? '']], ...(part ? [patternsOf(part)] : [])]
    }),
  )
}

export function patternsOfName(name: Expression, program: Program | undefined): NamePattern[] {
  if (name.type === 'Literal') return [[String(name.value ?? '')]]
  const node = name.type === 'Js' ? program?.expressions.get(name) : undefined
  if (node) return patternsOf(node)
  if (name.type !== 'Capture') return [['', '']]
  return [name.body.map((part) => (part.type === 'Text' ? [part.value] : ['', ''])).reduce(joinPatterns, [''])]
}
