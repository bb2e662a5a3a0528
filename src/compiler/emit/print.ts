import { traitsOf } from '../ir/build.ts'
import type { Expression } from '../ir/expressions.ts'
import type { Print } from '../ir/nodes.ts'
import { at, quote } from './code.ts'
import { emitExpression } from './expression.ts'
import { scriptSite } from './script/data.ts'
import { emitPrinted } from './script/output.ts'
import { nodeOf } from './script/value.ts'
import { value, type Segment } from './segments.ts'
import { invoke, locationOf, refusePending, type Site } from './site.ts'

/** Adds the checks of `strict` and of development builds. `path` is set where the value is read from the data. */
export function checked(site: Site, code: string, offset: number, path: string | undefined): string {
  const present = refusePending(site, code, offset)
  if (!site.module.unit.settings.strict || !path) return present
  return invoke(site, 'required', present, quote(path), locationOf(site, offset))
}

export const escaped = (site: Site, code: string): string => invoke(site, 'escape', code)

/** `code` must be safe beside `??`. */
export const unescaped = (code: string): string => `${code} ?? ""`

const returnsString = (expression: Expression): boolean =>
  expression.type === 'Call' && (expression.callee.type === 'Body' || traitsOf(expression.callee).returns === 'string')

function toHtml(site: Site, { format, escape }: Print, printed: string): string {
  if (format) return emitExpression({ ...site, printed }, format)
  return escape && site.module.unit.settings.escape ? escaped(site, printed) : unescaped(printed)
}

export function emitPrint(site: Site, node: Print): Segment[] {
  const { unit, target } = site.module
  const { value: source, format } = node
  const escapes = node.escape && unit.settings.escape
  if (source.type === 'Js' && !format) return emitPrinted(scriptSite(site), nodeOf(scriptSite(site), source))
  const path = node.path ?? (source.type === 'Lookup' ? unit.source.slice(source.start, source.end) : undefined)
  const code = emitExpression(site, source)
  if (!format && !escapes && !target.waits && returnsString(source)) return [value(at(node.start) + code, true)]
  const html = target.print(
    site,
    code,
    (arrived) => toHtml(site, node, checked(site, arrived, node.start, path)),
    node.isWhole,
  )
  const isString = format ? returnsString(format) : escapes
  return [value(at(node.start) + html, isString || target.waits)]
}
