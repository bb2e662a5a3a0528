import type { AnyNode } from 'acorn'
import { childrenOf, isFunction, unwrap } from '../../analyze/tree.ts'
import { words } from '../../analyze/words.ts'
import type { Js } from '../../ir/expressions.ts'
import { newline, verbatim } from '../code.ts'
import { read, type Site } from '../site.ts'
import { breaksChain, emitBoxed, emitLendingCall, guardBoxes } from './boxes.ts'
import { atScript, localName, scriptSite, type ScriptSite } from './data.ts'
import { emitAsHtml } from './output.ts'
import { emitRole, emitRoleCall } from './roles.ts'
import { emitSpecialStatement } from './statement.ts'
import { emitWaitingPath } from './waiting.ts'

type Rewrite = (child: AnyNode, code: string) => string

/** The node's own text, with code for each of its children in place. */
export function splice(site: ScriptSite, node: AnyNode, rewrite?: Rewrite): string {
  const { text } = site.script.program
  const children = childrenOf(node)
  if (!children.length) return verbatim(text.slice(node.start, node.end))
  const lineBreak = node.type === 'IfStatement' || node.type === 'TryStatement' ? ' ' : newline
  const between = (start: number, end: number): string => {
    const gap = verbatim(text.slice(start, end))
    // Where it may hold a comment, its lines stay as they are.
    if (!gap.includes('\n') || gap.includes('/')) return gap
    const lines = gap.split('\n').map((line) => line.trim())
    return lines.join(lineBreak)
  }
  let [code, from] = ['', node.start]
  for (const child of children) {
    const inner = emitValue(site, child)
    // A keyword may touch a quote or a bracket, but not the name that takes its place.
    code += between(from, child.start).replace(/[a-z]$/, '$& ') + (rewrite ? rewrite(child, inner) : inner)
    from = child.end
  }
  return code + between(from, node.end)
}

function emitShorthand(key: string, code: string, place: string): string {
  if (code === place + key || (code.startsWith(place + key) && /^\s*=/.test(code.slice((place + key).length))))
    return code
  return `${key === '__proto__' ? '["__proto__"]' : key}: ${code}`
}

function emitPlain(site: ScriptSite, node: AnyNode): string {
  const { roles, scopes } = site.script
  const role = roles.get(node)
  const special = (role && emitRole(site, node, role)) ?? emitRoleCall(site, node) ?? emitBoxed(site, node)
  const place = (): string => atScript(site, node.start)
  if (special !== undefined) return place() + special
  switch (node.type) {
    case 'Identifier': {
      const binding = scopes.bindings.get(node)
      return place() + (binding ? localName(site, binding) : node.name)
    }
    case 'CallExpression':
    case 'NewExpression':
      if (site.lowered.needsLending.has(node) && node.callee.type !== 'Super')
        return place() + emitLendingCall(site, node)
      if (node.type === 'CallExpression') break
      return place() + splice(site, node)
    case 'Property':
      if (!node.shorthand || node.key.type !== 'Identifier') break
      return emitShorthand(node.key.name, emitValue(site, node.value), place())
    case 'MemberExpression': {
      // A call around the object would end an optional chain that it is a part of.
      const mayBeAbsent =
        breaksChain(site, node.object) ||
        (site.script.dataUse === 'optional' && roles.get(node.object)?.type === 'data')
      if (node.optional || !mayBeAbsent) return emitWaitingPath(site, node) ?? splice(site, node)
      const key = emitValue(site, node.property)
      return `${emitValue(site, node.object)}?.${node.computed ? `[${key}]` : key}`
    }
  }
  return emitSpecialStatement(site, node) ?? splice(site, node)
}

/** Code that does what the node does in the template, even if its value is then made HTML. */
export const emitOwn = (site: ScriptSite, node: AnyNode): string => guardBoxes(site, node, emitPlain(site, node))

export const emitValue = (site: ScriptSite, node: AnyNode): string => emitAsHtml(site, node) ?? emitOwn(site, node)

const atomic = words(`Identifier Literal MemberExpression CallExpression ChainExpression TemplateLiteral ArrayExpression
  ParenthesizedExpression ThisExpression`)

/** Makes the code of a node safe beside any operator. */
export const parenthesize = (node: AnyNode, code: string): string => (atomic.has(node.type) ? code : `(${code})`)

export const emitAtom = (site: ScriptSite, node: AnyNode): string => parenthesize(node, emitValue(site, node))

export function nodeOf({ script }: ScriptSite, js: Js): AnyNode {
  const node = script.program.expressions.get(js)
  if (!node) throw new TypeError('This expression is no part of the template.')
  return node
}

/** Calls a function that a tag holds, with the data as `this`. */
export const emitInvocation = (site: ScriptSite, node: AnyNode): string =>
  `(${emitValue(site, node)})${unwrap(node).type === 'ArrowFunctionExpression' ? '()' : `.call(${read(site.scope.head)})`}`

export function emitJs(outer: Site, js: Js): string {
  const site = scriptSite(outer)
  const node = nodeOf(site, js)
  if (node.type === 'ObjectExpression') return emitValue(site, node)
  return js.invoked && isFunction(unwrap(node)) ? emitInvocation(site, node) : emitAtom(site, node)
}
