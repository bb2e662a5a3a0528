import type { AnyNode } from 'acorn'
import { isFunction, isWritten, type Tree } from '../../compiler/analyze/tree.ts'
import { waits, type Context } from './context.ts'
import { reject } from './fields.ts'
import { findMolds, type Mold, type Passage } from './molds.ts'
import { closeLineComment, moldCode, parseExpression } from './values.ts'

type Edit = [start: number, end: number, code: string]

function applyEdits(text: string, edits: Edit[]): string {
  let result = ''
  let from = 0
  for (const [start, end, code] of edits) {
    result += text.slice(from, start) + code
    from = end
  }
  return result + text.slice(from)
}

/** What takes the place of a mold in a token; `undefined` where no value can stand. */
function codeInToken(tree: Tree, token: AnyNode, { start, end }: Mold, value: string): string | undefined {
  if (token.type === 'TemplateElement') return `\${${value} ?? ""}`
  if (token.type === 'Literal') {
    const quote = token.raw?.[0]
    return typeof token.value === 'string' ? `${quote} + (${value} ?? "") + ${quote}` : undefined
  }
  if (token.end - token.start !== end - start || isWritten(tree, token)) return undefined
  const parent = tree.parents.get(token)
  if (parent?.type !== 'MemberExpression' || parent.computed) return value
  if (parent.property === token) return undefined
  // `{{list}}.length` must not throw for a missing list, any more than `{{list.length}}` does.
  return parent.optional || parent.property.start !== token.end + 1 ? value : `${value}?`
}

const tokens = new Set(['Identifier', 'Literal', 'TemplateElement'])

/** A condition or the expression of a switch. */
export function expressionCode(context: Context, passage: Passage): string {
  const molds = findMolds(context, passage)
  // With a name of the same length for each mold, the parser tells which of them are inside strings.
  const masks = molds.map(({ start, end }): Edit => [start, end, '$'.repeat(end - start)])
  const masked = applyEdits(passage.text, masks).replace(/;(?=\s*$)/, ' ')
  const tree = parseExpression(context, masked, passage.locate)
  // A callback cannot await, so the values are then awaited first and handed in.
  const awaitsFirst = waits(context) && molds.length > 0 && tree.nodes.some(isFunction)
  const values = molds.map((mold) => moldCode(context, passage, mold))
  const names = molds.map((_, index) => `$mold${index + 1}`)

  const edits: Edit[] = []
  let next = 0
  for (const token of tree.nodes.filter(({ type }) => tokens.has(type))) {
    // The tree's offsets count the bracket that `parseExpression` puts first.
    const [start, end] = [token.start - 1, token.end - 1]
    const inside: Edit[] = []
    for (let mold = molds[next]; mold && mold.start < end; mold = molds[++next]) {
      // One that no token covers is in a comment.
      if (mold.start < start) continue
      const fix = 'Use it as a value of its own, or inside a quoted string. To compare it, write ===.'
      const code =
        codeInToken(tree, token, mold, (awaitsFirst ? names : values)[next] ?? '') ??
        reject(context, { start: passage.locate(mold.start) }, 'A mold cannot stand here.', fix)
      inside.push([mold.start, mold.end, code])
    }
    const isSplit = token.type === 'Literal' && inside.length > 0
    if (isSplit) edits.push([start, start, '('])
    for (const edit of inside) edits.push(edit)
    if (isSplit) edits.push([end, end, ')'])
  }
  const code = closeLineComment(applyEdits(masked, edits))
  return awaitsFirst ? `await (async (${names.join(', ')}) => (${code}))(${values.join(', ')})` : code
}
