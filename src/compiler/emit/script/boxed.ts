import type { AnyNode, AssignmentExpression } from 'acorn'
import { stringOf } from '../../analyze/tree.ts'
import { methodOf, reshaping } from '../../analyze/values.ts'
import { quote } from '../code.ts'
import { escaped } from '../print.ts'
import { invoke, temporary } from '../site.ts'
import type { ScriptSite } from './data.ts'
import { emitAtom, emitValue } from './value.ts'

// Markup that the plan does not cover is kept at run time, as a string object that knows its HTML.

/** What the runtime escapes items with, where plain `escape` will not do. */
export function emitEscaper(site: ScriptSite): string | undefined {
  const { names, target } = site.module
  if (!target.waits) return undefined
  return names.borrow('item', (item) => `(${item}) => ${target.print(site, item, (code) => escaped(site, code))}`)
}

const trusted = (site: ScriptSite, text: string): string =>
  site.script.rules.trustsLiterals && /[&<>"']/.test(text) ? invoke(site, 'raw', quote(text)) : quote(text)

const add = (site: ScriptSite, left: string, right: AnyNode): string =>
  invoke(site, 'add', left, emitValue(site, right), emitEscaper(site))

/** `+=` evaluates its target once. */
function emitAppend(site: ScriptSite, { left, right }: AssignmentExpression): string {
  if (left.type !== 'MemberExpression' || (left.object.type === 'ThisExpression' && !left.computed)) {
    const target = emitValue(site, left)
    return `${target} = ${add(site, target, right)}`
  }
  const [owner, key] = [temporary(site, 'owner'), left.computed && temporary(site, 'key')]
  const [object, property] = [emitValue(site, left.object), emitValue(site, left.property)]
  const target = key ? `${owner}[${key}]` : `${owner}.${property}`
  const held = key ? `[${owner}, ${key}] = [${object}, (${property})]` : `${owner} = ${object}`
  return `(${held}, ${target} = ${add(site, target, right)})`
}

/** Code for a step that makes or combines markup; `undefined` for any other node. */
export function emitBoxed(site: ScriptSite, node: AnyNode): string | undefined {
  const { carriers, program, plan } = site.script
  if (!carriers.has(node) || (plan.has(node) && plan.get(node)?.as !== 'data')) return undefined
  const text = stringOf(node)
  if (text !== undefined) return trusted(site, text)
  if (node.type === 'BinaryExpression') return add(site, emitValue(site, node.left), node.right)
  if (node.type === 'AssignmentExpression' && node.operator === '+=') return emitAppend(site, node)
  if (node.type === 'TemplateLiteral' && program.parents.get(node)?.type !== 'TaggedTemplateExpression') {
    const parts = node.quasis.flatMap(({ value }, index) => {
      const part = node.expressions[index]
      return [...(value.cooked ? [trusted(site, value.cooked)] : []), ...(part ? [emitAtom(site, part)] : [])]
    })
    return invoke(site, 'join', `[${parts.join(', ')}]`, '""', emitEscaper(site))
  }
  const found = methodOf(site.script, node)
  if (!found || (found.method !== 'join' && !reshaping.has(found.method))) return undefined
  const given = found.call.arguments
  if (given.length > 1 || given[0]?.type === 'SpreadElement') return undefined
  const [receiver, argument] = [emitValue(site, found.receiver), given[0] && emitValue(site, given[0])]
  if (found.method === 'join') return invoke(site, 'join', receiver, argument, emitEscaper(site))
  return invoke(site, 'reshape', receiver, quote(found.method), argument)
}

export function unboxed(site: ScriptSite, node: AnyNode, code: string): string {
  const exposed = site.script.exposed.get(node)
  if (!exposed) return code
  return invoke(
    site,
    'plain',
    node.type === 'SequenceExpression' ? `(${code})` : code,
    exposed === 'items' ? 'true' : undefined,
  )
}
