import type { AnyNode } from 'acorn'
import { reshaping } from '../../script/edges.ts'
import { asMethodCall, stringOf } from '../../script/tree.ts'
import { quote } from '../code.ts'
import { escaped } from '../print.ts'
import { invoke } from '../site.ts'
import type { ScriptSite } from './data.ts'
import { emitAtom, emitValue } from './value.ts'

// Markup that passes through a variable or a function is kept at run time, as a string object that knows its HTML.

/** What the runtime escapes items with, where plain `escape` will not do. */
export function emitEscaper(site: ScriptSite): string | undefined {
  const { names, target } = site.module
  if (!target.waits) return undefined
  return names.borrow('item', (item) => `(${item}) => ${target.print(site, item, (code) => escaped(site, code))}`)
}

const trusted = (site: ScriptSite, text: string): string =>
  site.script.rules.trustsLiterals && /[&<>"']/.test(text) ? invoke(site, 'raw', quote(text)) : quote(text)

/** Code for a step that makes or combines markup; `undefined` for any other node. */
export function emitBoxed(site: ScriptSite, node: AnyNode): string | undefined {
  const { carriers, program } = site.script
  if (!carriers.has(node)) return undefined
  const text = stringOf(node)
  if (text !== undefined) return trusted(site, text)
  const add = (left: AnyNode, right: AnyNode): string =>
    invoke(site, 'add', emitValue(site, left), emitValue(site, right), emitEscaper(site))
  if (node.type === 'BinaryExpression') return add(node.left, node.right)
  if (node.type === 'AssignmentExpression' && node.operator === '+=')
    return `${emitValue(site, node.left)} = ${add(node.left, node.right)}`
  if (node.type === 'TemplateLiteral' && program.parents.get(node)?.type !== 'TaggedTemplateExpression') {
    const parts = node.quasis.flatMap(({ value }, index) => {
      const part = node.expressions[index]
      return [...(value.cooked ? [trusted(site, value.cooked)] : []), ...(part ? [emitAtom(site, part)] : [])]
    })
    return invoke(site, 'join', `[${parts.join(', ')}]`, '""', emitEscaper(site))
  }
  const found = asMethodCall(node)
  if (!found || (found.method !== 'join' && !reshaping.has(found.method))) return undefined
  const [receiver, args] = [emitValue(site, found.receiver), found.call.arguments.map((arg) => emitValue(site, arg))]
  if (found.method === 'join') return invoke(site, 'join', receiver, args[0], emitEscaper(site))
  return invoke(site, 'reshape', receiver, quote(found.method), ...args)
}

const searches = new Set(['includes', 'indexOf', 'lastIndexOf', 'has', 'get'])

function isCompared({ script }: ScriptSite, node: AnyNode): boolean {
  const { parents } = script.program
  const parent = parents.get(node)
  switch (parent?.type) {
    case 'BinaryExpression':
      return /^[=!]=/.test(parent.operator)
    case 'UnaryExpression':
      return parent.operator === 'typeof'
    case 'SwitchStatement':
    case 'SwitchCase':
      return !node.type.endsWith('Declaration')
    case 'CallExpression':
      return parent.callee !== node && searches.has(asMethodCall(parent)?.method ?? '')
    case 'MemberExpression': {
      const call = parents.get(parent)
      return parent.object === node && call !== undefined && searches.has(asMethodCall(call)?.method ?? '')
    }
    default:
      return false
  }
}

/** A string object equals no string, so code that compares gets the text back. */
export const unboxed = (site: ScriptSite, node: AnyNode, code: string): string =>
  site.script.carriers.has(node) && isCompared(site, node) ? invoke(site, 'plain', code) : code
