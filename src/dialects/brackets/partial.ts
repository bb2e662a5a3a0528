import type { Reporter } from '../../compiler/diagnostics/reporter.ts'
import { literal } from '../../compiler/ir/build.ts'
import type { Expression, Js } from '../../compiler/ir/expressions.ts'
import type { Include } from '../../compiler/ir/nodes.ts'
import { match, type Cursor } from '../shared/cursor.ts'
import { checkChain } from '../shared/limits.ts'

const fixedName = /\s*([^\s()[\]"=]+)/y
const chosenName = /\s*\(\s*(?:([A-Za-z_$][\w$]*)((?:\.[\w$-]+)*)\s*)?\)/y
const parameter = /\s+([\w-]+)=(?:"([^"]*)"|'([^']*)')/y
const closer = /\s*\]\]/y

/** `count="3"` is a number and `open="true"` a boolean. */
function parameterValue(text: string): Expression {
  if (text === 'true' || text === 'false') return literal(text === 'true')
  return literal(text === '' || Number.isNaN(Number(text)) ? text : Number(text))
}

/** Reads what follows `[[>`. */
export function readPartial(cursor: Cursor, start: number, report: Reporter): Include {
  const chosen = match(cursor, chosenName)
  const fixed = chosen ? undefined : match(cursor, fixedName)
  const entries: [string, Expression][] = []
  for (let found = match(cursor, parameter); found; found = match(cursor, parameter)) {
    entries.push([found[1] ?? '', parameterValue(found[2] ?? found[3] ?? '')])
  }
  if (!(chosen ?? fixed) || !match(cursor, closer)) {
    report.fail(
      cursor.at,
      'invalid-tag',
      'This is not a partial tag.',
      'Write [[> name ]], [[> (variable) ]] or [[> name key="value" ]].',
    )
  }
  const span = { start, end: cursor.at }
  const js = (code: string): Js => ({ type: 'Js', ...span, origin: start, code })
  const params: Expression[] = entries.length ? [{ type: 'Dictionary', entries }] : []
  if (!chosen) return { type: 'Include', ...span, name: literal(fixed?.[1]), extras: params, locals: !params.length }

  const [, root, rest = ''] = chosen
  const keys = rest.split('.').slice(1)
  checkChain(report, keys.length, start)
  const name = root ? js(root + keys.map((key) => `?.[${JSON.stringify(key)}]`).join('')) : literal('')
  // With `(item.type)`, the partial also gets the keys of `item`.
  const item = root && keys.length ? [js(`typeof ${root} == "object" && ${root}`)] : []
  return { type: 'Include', ...span, name, extras: [...item, ...params] }
}
