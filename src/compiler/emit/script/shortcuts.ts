import type { AnyNode } from 'acorn'
import { asMethodCall, childrenOf, stringOf } from '../../analyze/tree.ts'
import type { ScriptSite } from './data.ts'
import { emitAtom, emitValue } from './value.ts'

/** `xs.map(f).join('')` of HTML as one pass, with no array between. `undefined` for any other node. */
export function emitFold(site: ScriptSite, node: AnyNode): string | undefined {
  const join = site.script.plan.get(node)?.as === 'html' ? asMethodCall(node) : undefined
  const [separator] = join?.call.arguments ?? []
  const map =
    join?.method === 'join' && separator && stringOf(separator) === '' ? asMethodCall(join.receiver) : undefined
  const [callback, more] = map?.method === 'map' ? map.call.arguments : []
  if (!map || more || callback?.type !== 'ArrowFunctionExpression' || !callback.expression || callback.async)
    return undefined
  if (map.call.optional || (map.call.callee.type === 'MemberExpression' && map.call.callee.optional)) return undefined
  if (site.script.plan.get(callback.body)?.as !== 'text') return undefined
  const html = site.module.variable('html')
  const parameters = [html, ...callback.params.map((param) => emitValue(site, param))].join(', ')
  return `${emitValue(site, map.receiver)}.reduce((${parameters}) => ${html} + ${emitAtom(site, callback.body)}, "")`
}

const effects = new Set(['CallExpression', 'NewExpression', 'TaggedTemplateExpression', 'AwaitExpression'])

const isQuiet = (node: AnyNode): boolean => !effects.has(node.type) && childrenOf(node).every(isQuiet)

export const statementsOf = (node: AnyNode | null | undefined): AnyNode[] =>
  node?.type === 'BlockStatement' ? node.body : node ? [node] : []

/** An `if` that only prints, and whose test cannot, may join the text around it as a conditional. */
export function onlyPrints(site: ScriptSite, node: AnyNode): boolean {
  const { program, disruptive } = site.script
  if (node.type !== 'IfStatement' || !isQuiet(node.test)) return false
  return [node.consequent, node.alternate]
    .flatMap(statementsOf)
    .every((inner) => program.holes.has(inner) && !disruptive.has(inner))
}
