import type { Context, Expression, Print } from '../ir/nodes.ts'

import { value, type Chunk } from './chunks.ts'
import { at, quote } from './code.ts'
import { choose, emitExpression } from './expression.ts'
import { emitFound, emitStartOfSearch } from './lookup.ts'
import { emitPrintedJs } from './script/html.ts'
import { invoke, placeOf, type Printed, type Site } from './site.ts'

const reads = (expression: Expression, part: Context['part']): boolean =>
  expression.type === 'Context'
    ? expression.part === part
    : expression.type === 'Call' && expression.args.some((arg) => reads(arg, part))

/** The value before the last steps of its lookup, if the format takes those itself. */
function emitUnfinished(site: Site, { value: source, format }: Print): Printed | undefined {
  if (source.type !== 'Lookup' || !format) return undefined
  const chosen = choose(site, format)
  return reads(chosen, 'key')
    ? emitStartOfSearch(site, source)
    : reads(chosen, 'owner')
      ? emitFound(site, source, true)
      : undefined
}

/** Adds the checks of `strict` and of development builds. `path` is set where the value is read from the data. */
export function checked(site: Site, code: string, offset: number, path: string | undefined): string {
  const { unit, target } = site.module
  const place = (): string => quote(placeOf(site, offset))
  const present = unit.settings.development && !target.waits ? invoke(site, 'present', code, place()) : code
  return unit.settings.strict && path ? invoke(site, 'required', present, quote(path), place()) : present
}

export const escaped = (site: Site, code: string): string => invoke(site, 'escape', code)

/** `code` must be safe beside `??`. */
export const unescaped = (code: string): string => `${code} ?? ""`

function toHtml(site: Site, { format, escape }: Print, printed: Printed): string {
  if (!format)
    return escape && site.module.unit.settings.escape ? escaped(site, printed.value) : unescaped(printed.value)
  site.printed = printed
  const html = emitExpression(site, format)
  site.printed = undefined
  return html
}

export function emitPrint(site: Site, node: Print): Chunk[] {
  const { unit, target } = site.module
  const { value: source, format } = node
  if (source.type === 'Js' && !format) return emitPrintedJs(site, source, node.escape && unit.settings.escape)

  if (!target.waits && !unit.settings.development && !unit.settings.strict) {
    const printed = emitUnfinished(site, node) ?? { value: emitExpression(site, source) }
    return [value(at(node.start) + toHtml(site, node, printed))]
  }
  const path = node.path ?? (source.type === 'Lookup' ? unit.source.slice(source.start, source.end) : undefined)
  const html = target.print(site, emitExpression(site, source), (code) =>
    toHtml(site, node, { value: checked(site, code, node.start, path) }),
  )
  return [value(at(node.start) + html)]
}
