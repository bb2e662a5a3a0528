import type { Binding } from '../../analyze/scope.ts'
import type { Script } from '../../analyze/script.ts'
import type { Include, Slot } from '../../ir/nodes.ts'
import type { Lowered } from '../../lower/lower.ts'
import { at, member, object, property } from '../code.ts'
import { emitExpression } from '../expression.ts'
import { isReserved } from '../names.ts'
import { invoke, read, type Site } from '../site.ts'

/** A site in a template that has a script. */
export interface ScriptSite extends Site {
  script: Script
  lowered: Lowered
}

export function scriptSite(site: Site): ScriptSite {
  const { script, lowered } = site.module
  if (!script || !lowered) throw new TypeError('A dialect that yields JavaScript must give its template script rules.')
  return { ...site, script, lowered }
}

/** The code that follows stands for this position in the program. */
export const atScript = ({ script }: ScriptSite, position: number): string => at(script.program.origin(position))

export const dataKey = (site: ScriptSite, key: string): string =>
  member(read(site.scope.head), key, site.script.dataUse === 'optional')

/** Sloppy code may declare `package` or `public`, but a module may not. */
export const localName = (site: Site, { name }: Binding): string =>
  isReserved(name) && name !== 'arguments' ? site.module.variable(`${name}_`) : name

/** What must run before the template's own code. */
export function emitPrologue(site: ScriptSite): string[] {
  const { scopes, dataUse, rules } = site.script
  const data = site.scope.head.name
  const preset = scopes.outermost.filter(({ startsAsData }) => startsAsData)
  const initial = (name: string): string => {
    if (rules.dataNames.includes(name)) return read(site.scope.head)
    return name === rules.dataFallbackName ? `${dataKey(site, name)} ?? ${data}` : dataKey(site, name)
  }
  const variables = preset.map((binding) => `var ${localName(site, binding)} = ${initial(binding.name)};`)
  if (dataUse === 'copy') return [`${data} = ${invoke(site, 'extend', data)};`, ...variables]
  return dataUse === 'object' && site.scope.head.used ? [`${data} ??= {};`, ...variables] : variables
}

/** The data for a partial or block. */
export function dataInView(outer: Site, node: Include | Slot): string {
  const site = scriptSite(outer)
  const extras = (node.type === 'Include' && node.extras) || []
  const locals = (site.script.sharedLocals.get(node) ?? []).map((binding) =>
    property(binding.name, localName(site, binding)),
  )
  const layers = [...(locals.length ? [object(locals)] : []), ...extras.map((extra) => emitExpression(site, extra))]
  const data = read(site.scope.head)
  return layers.length ? invoke(site, 'extend', data, ...layers) : data
}

/** The partial or block that `callee` gives, made to see plain strings if it may be given boxed ones. */
export function lentTo(site: Site, node: Include | Slot, callee: string): string {
  const syntax = site.module.script?.syntaxOf.get(node)
  return syntax && site.module.lowered?.needsLending.has(syntax) ? invoke(site, 'lending', callee) : callee
}
