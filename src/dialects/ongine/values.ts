import type { AnyNode } from 'acorn'
import { limits } from '../../compiler/diagnostics/limits.ts'
import { describeFault, parseProgram } from '../../compiler/analyze/parser.ts'
import { indexTree, type Tree } from '../../compiler/analyze/tree.ts'
import { waits, type Context } from './context.ts'
import { findMolds, onlyMold, type Mold, type Passage } from './molds.ts'

// Molds as JavaScript, for the places where they stand for values and are not printed.

/** The original evaluates conditions with the data in scope under this name. */
export const dataName = 'fillers'

/** Checked here and not with the whole template, since only here is the file known, and each place in the string. */
export function parseExpression({ file }: Context, code: string, locate: Passage['locate']): Tree {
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
export const closeLineComment = (code: string): string => (code.includes('//') ? `${code}\n` : code)

export function callCode(context: Context, passage: Passage, { code, origin }: Mold): string {
  parseExpression(context, code, (index) => passage.locate(origin + index))
  return closeLineComment(code)
}

/** A filler may have the whole of `a.b` as its key, which is all that the original looks for. */
export function pathCode(context: Context, path: string[], written: string): string {
  const local = context.variables.get(path[0] ?? '')
  const step = (owner: string, key: string): string => {
    const code = `${owner}?.${/^[A-Za-z_$][\w$]*$/.test(key) ? key : `[${JSON.stringify(key)}]`}`
    return waits(context) ? `(await ${code})` : code
  }
  const nested = path.slice(local ? 1 : 0).reduce(step, local ?? dataName)
  return local || path.length < 2 ? nested : `(${step(dataName, written)} ?? ${nested})`
}

export const moldCode = (context: Context, passage: Passage, mold: Mold): string =>
  mold.path
    ? pathCode(context, mold.path, mold.code)
    : `(${waits(context) ? `await (${callCode(context, passage, mold)})` : callCode(context, passage, mold)})`

/** The passage as a string, with its molds filled. In a partial's name, `?? ""` would read as a second, fixed name. */
export function stringCode(context: Context, passage: Passage): string {
  const parts: string[] = []
  let from = 0
  for (const mold of findMolds(context, passage)) {
    parts.push(JSON.stringify(passage.text.slice(from, mold.start)), `[${moldCode(context, passage, mold)}].join()`)
    from = mold.end
  }
  return [...parts, JSON.stringify(passage.text.slice(from))].join(' + ')
}

/** The value of a mold that stands alone; otherwise a string. */
export function valueCode(context: Context, passage: Passage): string {
  const mold = onlyMold(context, passage)
  return mold ? moldCode(context, passage, mold) : stringCode(context, passage)
}
