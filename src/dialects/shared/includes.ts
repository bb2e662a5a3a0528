import type { AnyNode } from 'acorn'
import type { Naming, Role } from '../../compiler/analyze/roles.ts'
import { adopt } from '../../compiler/analyze/script.ts'
import { asMethodCall, callOf } from '../../compiler/analyze/tree.ts'
import type { Unit } from '../../compiler/dialect.ts'
import { emitInclude } from '../../compiler/emit/include.ts'
import { dataInView, type ScriptSite } from '../../compiler/emit/script/data.ts'
import { concatenate } from '../../compiler/emit/segments.ts'
import { invoke, read } from '../../compiler/emit/site.ts'
import { context } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Include } from '../../compiler/ir/nodes.ts'
import { patternsOf } from '../../compiler/link/name-patterns.ts'

/** An include that only links its files. `emitPartial` gives the function to call. */
export function linkedInclude({ program }: Naming, node: AnyNode, name: Expression): Include {
  const span = { start: program.origin(node.start), end: program.origin(node.end) }
  return { type: 'Include', ...span, name, given: { data: context('head'), format: context('printed') } }
}

/** Code for the partial's function of `(data, call)`. `name` is code too. */
export function emitPartial(site: ScriptSite, include: Include, name: string): string {
  const linked = concatenate(emitInclude(site, include))
  return site.module.links.get(include)?.type === 'fixed' ? linked : invoke(site, 'choose', linked, name)
}

export function warnIfUnlisted({ host, report }: Unit, offset: number, name: AnyNode): void {
  if (!patternsOf(name).flat().some(Boolean) && !host.match(['', '']).size) report.warn(offset, 'unlisted-partials')
}

/** Checks the name in a call of `include`, and gives a meaning to `names.forEach(include)`. */
export function includeRole(naming: Naming, node: AnyNode, prints: boolean): Role | undefined {
  if (node.type !== 'Identifier' || node.name !== 'include') return undefined
  const { unit, program } = naming
  const { call, method = '', receiver } = asMethodCall(program.parents.get(node) ?? node) ?? {}
  const list = call?.arguments[0] === node && /^(?:forEach|map|flatMap)$/.test(method) ? receiver : undefined
  const names = list ?? callOf(program, node)?.arguments[0]
  if (names) warnIfUnlisted(unit, program.origin(node.start), names)
  if (!list) return undefined
  const include = linkedInclude(naming, node, adopt(program, list))
  const emit = (site: ScriptSite): string =>
    site.module.names.borrow('name', (name) => {
      const html = `${emitPartial(site, include, name)}(${dataInView(site, include)}, ${read(site.call)})`
      return `((${name}) => ${prints ? `${read(site.frame.write)}(${html})` : html})`
    })
  return { type: 'own', include, prints, emit }
}
