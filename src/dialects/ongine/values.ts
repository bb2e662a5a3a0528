import type { AnyNode } from 'acorn'
import { limits } from '../../compiler/limits.ts'
import { describeFault, parseProgram } from '../../compiler/script/parser.ts'
import { indexTree, isFunction, type Tree } from '../../compiler/script/tree.ts'
import { waits, type Context } from './context.ts'
import { reject } from './fields.ts'
import { findMolds, onlyMold, type Mold, type Passage } from './molds.ts'

// Molds as JavaScript, for the places where they stand for values and are not printed.

/** The original evaluates conditions with the data in scope under this name. */
export const dataName = 'fillers'

/** Checked here and not with the whole template, since only here is the file known, and each place in the string. */
function parseExpression({ file }: Context, code: string, locate: Passage['locate']): Tree {
  const fail = (position: number, reason: string): never =>
    file.report.fail(
      locate(Math.max(0, Math.min(position - 1, code.length))),
      'invalid-javascript',
      reason,
      'Write one JavaScript expression here.',
    )
  let statements: AnyNode[]
  try {
    statements = parseProgram(`(${code}\n)`).body
  } catch (error) {
    const { position, reason } = describeFault(error)
    return fail(position, reason)
  }
  const [first] = statements
  if (
    statements.length > 1 ||
    first?.type !== 'ExpressionStatement' ||
    first.expression.type !== 'ParenthesizedExpression'
  )
    return fail(0, 'The brackets of this expression do not balance')
  return indexTree(first, limits.scriptNesting, () => fail(0, 'This is nested too deeply'))
}

/** A comment at the end must not swallow what follows. */
const closed = (code: string): string => (code.includes('//') ? `${code}\n` : code)

export function callCode(context: Context, passage: Passage, { code, origin }: Mold): string {
  parseExpression(context, code, (index) => passage.locate(origin + index))
  return closed(code)
}

export function pathCode(context: Context, path: string[]): string {
  const local = context.variables.get(path[0] ?? '')
  return path.slice(local ? 1 : 0).reduce((owner, key) => {
    const step = `${owner}?.${/^[A-Za-z_$][\w$]*$/.test(key) ? key : `[${JSON.stringify(key)}]`}`
    return waits(context) ? `(await ${step})` : step
  }, local ?? dataName)
}

export const moldCode = (context: Context, passage: Passage, mold: Mold): string =>
  mold.path
    ? pathCode(context, mold.path)
    : `(${waits(context) ? `await (${callCode(context, passage, mold)})` : callCode(context, passage, mold)})`

/** The passage as a string, with its molds filled. */
export function stringCode(context: Context, passage: Passage): string {
  const parts: string[] = []
  let from = 0
  for (const mold of findMolds(context, passage)) {
    parts.push(JSON.stringify(passage.text.slice(from, mold.start)), `(${moldCode(context, passage, mold)} ?? "")`)
    from = mold.end
  }
  return [...parts, JSON.stringify(passage.text.slice(from))].join(' + ')
}

/** The value of a mold that stands alone; otherwise a string. */
export function valueCode(context: Context, passage: Passage): string {
  const mold = onlyMold(context, passage)
  return mold ? moldCode(context, passage, mold) : stringCode(context, passage)
}

type Edit = [start: number, end: number, code: string]

function applyEdits(text: string, edits: Edit[]): string {
  let [result, from] = ['', 0]
  for (const [start, end, code] of edits) [result, from] = [result + text.slice(from, start) + code, end]
  return result + text.slice(from)
}

/** A condition or the expression of a switch. */
export function expressionCode(context: Context, passage: Passage): string {
  const molds = findMolds(context, passage)
  // With a name of the same length for each mold, the parser tells which of them are inside strings.
  const masked = applyEdits(
    passage.text,
    molds.map(({ start, end }) => [start, end, '$'.repeat(end - start)]),
  ).replace(/;(?=\s*$)/, ' ')
  const tree = parseExpression(context, masked, passage.locate)
  // A callback cannot await, so the values are then awaited first and handed in.
  const handsIn = waits(context) && molds.length > 0 && tree.nodes.some(isFunction)
  const values = molds.map((mold) => moldCode(context, passage, mold))
  const names = molds.map((_, index) => `$mold${index + 1}`)

  const edits: Edit[] = []
  let next = 0
  for (const node of tree.nodes) {
    if (node.type !== 'Identifier' && node.type !== 'Literal' && node.type !== 'TemplateElement') continue
    const [start, end] = [node.start - 1, node.end - 1]
    const inside: Edit[] = []
    for (let mold = molds[next]; mold && mold.start < end; mold = molds[++next]) {
      // One that no node covers is in a comment.
      if (mold.start < start) continue
      const value = (handsIn ? names : values)[next]
      const parent = tree.parents.get(node)
      const isKey = parent?.type === 'MemberExpression' && parent.property === node && !parent.computed
      if (node.type === 'TemplateElement') inside.push([mold.start, mold.end, `\${${value} ?? ""}`])
      else if (node.type === 'Literal' && typeof node.value === 'string')
        inside.push([mold.start, mold.end, `${masked[start]} + (${value} ?? "") + ${masked[start]}`])
      else if (mold.start === start && mold.end === end && !isKey)
        inside.push([start, end, /^\.[^.]/.test(masked.slice(end, end + 2)) ? `${value}?` : `(${value})`])
      else {
        const fix = 'Use it as a value of its own, or inside a quoted string.'
        reject(context, { start: passage.locate(mold.start) }, 'A mold cannot stand here.', fix)
      }
    }
    const isSplit = node.type === 'Literal' && inside.length > 0
    if (isSplit) edits.push([start, start, '('])
    for (const edit of inside) edits.push(edit)
    if (isSplit) edits.push([end, end, ')'])
  }
  const code = closed(applyEdits(masked, edits))
  return handsIn ? `await (async (${names.join(', ')}) => (${code}))(${values.join(', ')})` : code
}
