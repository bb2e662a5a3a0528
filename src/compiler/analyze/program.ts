import type { AnyNode, BlockStatement } from 'acorn'
import { indexAt } from '../diagnostics/binary-search.ts'
import { limits } from '../diagnostics/limits.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import type { Expression, Js } from '../ir/expressions.ts'
import type { Fragment, Node, Span } from '../ir/nodes.ts'
import { bodiesOf, expressionsOf, operandsOf } from '../ir/walk.ts'
import { parseOrExplain } from './faults.ts'
import { functionAround, indexTree, type Tree } from './tree.ts'

/**
 * All of a template's JavaScript as one program, so that a tag can close what another opened. Every other node stands
 * in it as a hole: the statement `0(...)`, with the node's expressions and bodies as its arguments.
 */
export interface Program extends Tree {
  text: string
  /** The function that the whole template is the body of. */
  root: AnyNode
  holes: Map<AnyNode, Node>
  expressions: Map<Js, AnyNode>
  bodies: Map<Node[], BlockStatement>
  /** The functions whose bodies those are. */
  renderers: Set<AnyNode>
  /** The offset in the template that an offset in `text` stands for. */
  origin(position: number): number
}

interface Placed<Item> {
  item: Item
  start: number
  end: number
}

interface ProgramText {
  text: string
  holes: Placed<Node>[]
  expressions: Placed<Js>[]
  bodies: Placed<Node[]>[]
  /** In order of position. */
  pieces: { start: number; source: Fragment | Node }[]
}

/** The function that renders a body of the template, if the node is in one and not in a function inside it. */
export function rendererOf(program: Program, node: AnyNode): AnyNode | undefined {
  const owner = functionAround(program, node)
  return owner && program.renderers.has(owner) ? owner : undefined
}

/** Where a node of the program stands in the template. */
export const spanIn = ({ origin }: Program, { start, end }: AnyNode): Span => ({
  start: origin(start),
  end: origin(end),
})

export const scriptsIn = (expression: Expression): Js[] =>
  expression.type === 'Js' ? [expression] : operandsOf(expression).flatMap(scriptsIn)

const opensArm = /^\s*(?:case\b|default\s*:)/
const continues = /^\s*(?:else|catch|finally)\b/

/** Whitespace between two tags where JavaScript allows no statement: before `else`, or a first `case`. */
function isFiller(before: Node | undefined, node: Node, after: Node | undefined): boolean {
  if (node.type !== 'Text' || before?.type !== 'Code' || after?.type !== 'Code' || node.value.trim()) return false
  const last = before.code.trimEnd().at(-1)
  return last === '{' ? opensArm.test(after.code) : last === '}' && continues.test(after.code)
}

function writeProgram(body: Node[]): ProgramText {
  const result: ProgramText = { text: '', holes: [], expressions: [], bodies: [], pieces: [] }
  const place = <Item>(list: Placed<Item>[], item: Item, write: () => void): void => {
    const start = result.text.length
    write()
    list.push({ item, start, end: result.text.length })
  }
  const copy = (fragment: Fragment): void => {
    result.pieces.push({ start: result.text.length, source: fragment })
    result.text += `${fragment.code}\n`
  }
  const writeHole = (node: Node): void => {
    result.pieces.push({ start: result.text.length, source: node })
    result.text += '0('
    for (const js of expressionsOf(node).flatMap(scriptsIn)) {
      place(result.expressions, js, () => {
        result.text += '('
        copy(js)
        result.text += ')'
      })
      result.text += ','
    }
    for (const inner of bodiesOf(node)) {
      writeFunction(inner)
      result.text += ','
    }
    result.text += ');'
  }
  const writeFunction = (nodes: Node[]): void => {
    result.text += 'async()=>'
    place(result.bodies, nodes, () => {
      result.text += '{'
      nodes.forEach((node, index) => {
        if (isFiller(nodes[index - 1], node, nodes[index + 1])) return
        if (node.type !== 'Code') return place(result.holes, node, () => writeHole(node))
        // Two tags in a row are two statements, even where JavaScript would read on across the line break.
        if (nodes[index - 1]?.type === 'Code' && /^\s*(?:[([`+-]|\/[^/*])/.test(node.code)) result.text += ';'
        copy(node)
      })
      result.text += '}'
    })
  }
  writeFunction(body)
  return result
}

function locator({ pieces }: ProgramText): Program['origin'] {
  return (position) => {
    const piece = pieces[indexAt(pieces, position, ({ start }) => start)]
    if (!piece) return 0
    const { source, start } = piece
    if (!('origin' in source)) return source.start
    const offset = source.origin + Math.min(position - start, source.code.length)
    return Math.max(source.start, Math.min(offset, source.end - 1))
  }
}

export function buildProgram(body: Node[], report: Reporter): Program {
  const written = writeProgram(body)
  const origin = locator(written)
  const parsed = parseOrExplain(written.text, written.expressions, origin, report)
  const tree = indexTree(parsed, limits.scriptNesting, ({ start }) =>
    report.fail(origin(start), 'too-large', 'The nesting of this JavaScript', `${limits.scriptNesting} levels`),
  )
  const candidates = new Map<number, AnyNode>()
  for (const node of tree.nodes) {
    const isHole = node.type === 'ExpressionStatement' && written.text[node.start] === '0'
    if (isHole || node.type === 'ParenthesizedExpression' || node.type === 'BlockStatement')
      candidates.set(node.start, node)
  }
  const recover = ({ start, end }: Placed<unknown>, reason: string, fix: string): AnyNode => {
    const node = candidates.get(start)
    if (node?.end === end) return node
    return report.fail(origin(node ? node.end - 1 : start), 'invalid-javascript', reason, fix)
  }

  const expressions = new Map<Js, AnyNode>()
  for (const placed of written.expressions) {
    const node = recover(placed, 'This tag does not hold one whole expression', 'Balance its brackets.')
    if (node.type === 'ParenthesizedExpression') expressions.set(placed.item, node.expression)
  }
  const holes = new Map<AnyNode, Node>()
  for (const placed of written.holes) {
    const node = recover(placed, 'This stands in the middle of a statement', 'Finish the JavaScript before it.')
    holes.set(node, placed.item)
  }
  const bodies = new Map<Node[], BlockStatement>()
  const renderers = new Set<AnyNode>()
  for (const placed of written.bodies) {
    const node = recover(placed, 'This } closes nothing', 'Remove it.')
    if (node.type === 'BlockStatement') bodies.set(placed.item, node)
    renderers.add(tree.parents.get(node) ?? node)
  }
  const root = [...renderers].at(-1) ?? report.fail(0, 'invalid-javascript', 'The template has no body')
  return { ...tree, text: written.text, root, holes, expressions, bodies, renderers, origin }
}
