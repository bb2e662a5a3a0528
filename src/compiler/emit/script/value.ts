import type { AnyNode, Identifier } from 'acorn'
import type { Js } from '../../ir.ts'
import { childrenOf, isFunction, unwrap } from '../../script/tree.ts'
import { concatenate } from '../chunks.ts'
import { at, newline, verbatim } from '../code.ts'
import { read, type Site } from '../site.ts'
import { emitBoxed, unboxed } from './boxed.ts'
import { localName, scriptSite, type ScriptSite } from './data.ts'
import { emitHtml } from './html.ts'
import { emitRole, emitRoleCall } from './roles.ts'
import { emitSpecialStatement } from './statement.ts'

type Rewrite = (child: AnyNode, code: string) => string

/** The node's own text, with code for each of its children in place. */
export function splice(site: ScriptSite, node: AnyNode, rewrite?: Rewrite, emit = emitValue): string {
  const { text } = site.script.program
  const children = childrenOf(node)
  if (!children.length) return verbatim(text.slice(node.start, node.end))
  const lineBreak = node.type === 'IfStatement' || node.type === 'TryStatement' ? ' ' : newline
  const between = (start: number, end: number): string => {
    const gap = verbatim(text.slice(start, end))
    return gap.includes('\n') && !gap.includes('/')
      ? gap
          .split('\n')
          .map((line) => line.trim())
          .join(lineBreak)
      : gap
  }
  let [code, from] = ['', node.start]
  for (const child of children) {
    const inner = emit(site, child)
    code += between(from, child.start) + (rewrite ? rewrite(child, inner) : inner)
    from = child.end
  }
  return code + between(from, node.end)
}

function emitIdentifier(site: ScriptSite, node: Identifier): string {
  const binding = site.script.scopes.bindings.get(node)
  return binding ? localName(site, binding) : node.name
}

function emitPlain(site: ScriptSite, node: AnyNode): string {
  const { program, roles } = site.script
  const role = roles.get(node)
  const special = (role && emitRole(site, node, role)) ?? emitRoleCall(site, node) ?? emitBoxed(site, node)
  const place = (): string => at(program.origin(node.start))
  if (special !== undefined) return place() + special
  switch (node.type) {
    case 'Identifier':
      return place() + emitIdentifier(site, node)
    case 'NewExpression':
      return place() + splice(site, node)
    case 'Property':
      if (!node.shorthand || node.key.type !== 'Identifier') break
      return `${node.key.name === '__proto__' ? '["__proto__"]' : node.key.name}: ${emitValue(site, node.value)}`
    case 'MemberExpression': {
      if (node.optional || site.script.dataUse !== 'optional' || roles.get(node.object)?.type !== 'data') break
      const key = emitValue(site, node.property)
      return `${emitValue(site, node.object)}?.${node.computed ? `[${key}]` : key}`
    }
    case 'ArrowFunctionExpression': {
      const separator = site.htmlFunctions?.get(node)
      if (separator === undefined || !node.expression) break
      return splice(site, node, undefined, (_, child) =>
        child === node.body ? concatenate(emitHtml(site, child, separator), true) : emitValue(site, child),
      )
    }
  }
  return emitSpecialStatement(site, node) ?? splice(site, node)
}

/** Code that does what the node does in the template. */
export const emitValue = (site: ScriptSite, node: AnyNode): string => unboxed(site, node, emitPlain(site, node))

const atomic = new Set([
  'Identifier',
  'Literal',
  'MemberExpression',
  'CallExpression',
  'ChainExpression',
  'TemplateLiteral',
  'ArrayExpression',
  'ParenthesizedExpression',
  'ThisExpression',
])

/** The same, safe beside any operator. */
export const emitAtom = (site: ScriptSite, node: AnyNode): string =>
  atomic.has(node.type) ? emitValue(site, node) : `(${emitValue(site, node)})`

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
  return js.invoked && isFunction(unwrap(node)) ? emitInvocation(site, node) : emitAtom(site, node)
}
