import type { AnyNode, LogicalExpression } from 'acorn'
import { escape } from '../../../../runtime/index.ts'
import type { Js } from '../../ir.ts'
import { reshaping } from '../../script/edges.ts'
import { asMethodCall, isFunction, stringOf, unwrap } from '../../script/tree.ts'
import { concatenate, text, value, type Chunk } from '../chunks.ts'
import { at, member, quote } from '../code.ts'
import { checked, escaped, unescaped } from '../print.ts'
import { invoke, temporary, type Site } from '../site.ts'
import { emitEscaper } from './boxed.ts'
import { scriptSite, type ScriptSite } from './data.ts'
import { emitAtom, emitInvocation, emitValue, nodeOf } from './value.ts'

// The common ways to build markup in an expression are rewritten here to give HTML directly, at no cost.

interface Leaf {
  offset: number
  escape: boolean
  /** The value may be an array whose items are to be printed one by one, with this between them. */
  separator?: string
  path?: string
}

/** Code for the HTML of a value that is not looked into any further. */
export function emitLeaf(site: ScriptSite, code: string, { offset, escape, separator, path }: Leaf): string {
  const html = site.module.target.print(site, code, (arrived) => {
    const found = checked(site, arrived, offset, path)
    if (separator === undefined) return escape ? escaped(site, found) : unescaped(found)
    return invoke(
      site,
      'flatten',
      found,
      quote(separator),
      escape ? emitEscaper(site) : site.module.runtime('unchanged'),
    )
  })
  return at(offset) + html
}

const isPath = (node: AnyNode): boolean =>
  node.type === 'Identifier' ||
  node.type === 'ThisExpression' ||
  (node.type === 'MemberExpression' && isPath(node.object))

/** For `strict`, which must name the whole path wherever it breaks off. */
function emitOptionalPath(site: ScriptSite, node: AnyNode): string {
  if (node.type !== 'MemberExpression' || site.script.roles.has(node)) return emitValue(site, node)
  const object = emitOptionalPath(site, node.object)
  return node.computed || node.property.type !== 'Identifier'
    ? `${object}?.[${emitValue(site, node.property)}]`
    : member(object, node.property.name, true)
}

function leaf(site: ScriptSite, node: AnyNode, separator: string, escape: boolean): Chunk[] {
  const { program, carriers, roles } = site.script
  const path = site.module.unit.settings.strict && isPath(node) ? program.text.slice(node.start, node.end) : undefined
  const isHelperCall = node.type === 'CallExpression' && (roles.has(node.callee) || roles.has(node))
  const flattens = separator === '' || (carriers.has(node) && !isHelperCall)
  const code = path ? emitOptionalPath(site, node) : emitAtom(site, node)
  return [
    value(
      emitLeaf(site, code, {
        offset: program.origin(node.start),
        escape,
        path,
        separator: flattens ? separator : undefined,
      }),
    ),
  ]
}

function isString(expression: AnyNode): boolean {
  const node = unwrap(expression)
  if (node.type === 'BinaryExpression') return node.operator === '+' && (isString(node.right) || isString(node.left))
  if (node.type === 'ConditionalExpression') return isString(node.consequent) && isString(node.alternate)
  return node.type === 'TemplateLiteral' || stringOf(node) !== undefined
}

const inline = (site: ScriptSite, node: AnyNode, separator: string): string =>
  concatenate(emitHtml(site, node, separator), true)

function emitLogical(site: ScriptSite, node: LogicalExpression, separator: string): Chunk[] {
  const held = temporary(site, 'left')
  const offset = site.script.program.origin(node.start)
  const left = emitLeaf(site, held, { offset, escape: true, separator: separator ? undefined : '' })
  const right = inline(site, node.right, separator)
  const test = `(${held} = ${emitValue(site, node.left)})${node.operator === '??' ? ' != null' : ''}`
  return [value(node.operator === '&&' ? `${test} ? ${right} : ${left}` : `${test} ? ${left} : ${right}`)]
}

/** The site in which a function returns HTML, if it is one that returns at once. */
function returningHtml(site: ScriptSite, expression: AnyNode | undefined, separator: string): ScriptSite | undefined {
  const node = expression && unwrap(expression)
  if (!node || !isFunction(node) || node.async || node.generator || node.id) return undefined
  return { ...site, htmlFunctions: new Map(site.htmlFunctions).set(node, separator) }
}

/** Code for an array of HTML strings, where the expression is one of the shapes that can give it. */
function emitItems(site: ScriptSite, expression: AnyNode, separator: string): string | undefined {
  const node = unwrap(expression)
  if (node.type === 'ArrayExpression' && node.elements.every((item) => item && item.type !== 'SpreadElement')) {
    return `[${node.elements.map((item) => item && inline(site, item, separator)).join(', ')}]`
  }
  const found = asMethodCall(node)
  const inner = found?.method === 'map' ? returningHtml(site, found.call.arguments[0], separator) : undefined
  return inner && emitValue(inner, node)
}

function emitCall(site: ScriptSite, node: AnyNode, separator: string): Chunk[] | undefined {
  if (node.type !== 'CallExpression') return undefined
  const [first] = node.arguments
  const role = site.script.roles.get(node.callee)
  if (
    role?.type === 'helper' &&
    role.helper.type === 'Runtime' &&
    role.name === 'raw' &&
    first &&
    first.type !== 'SpreadElement'
  ) {
    return leaf(site, first, ',', false)
  }
  const immediate = returningHtml(site, node.callee, separator)
  if (immediate) return [value(unescaped(emitValue(immediate, node)))]
  const { receiver, method = '' } = asMethodCall(node) ?? {}
  if (!receiver || first?.type === 'SpreadElement') return undefined
  if (reshaping.has(method) && isString(receiver)) {
    return [value(`(${concatenate(emitHtml(site, receiver, ','))}).${method}(${first ? emitValue(site, first) : ''})`)]
  }
  if (method !== 'join') return undefined
  const mapEscaped = (): string => {
    const map = member(
      emitValue(site, receiver),
      'map',
      node.callee.type === 'MemberExpression' && node.callee.optional,
    )
    return `${map}(${emitEscaper(site) ?? site.module.runtime('escape')})`
  }
  const items = site.script.carriers.has(receiver) ? emitItems(site, receiver, ',') : mapEscaped()
  return items === undefined
    ? undefined
    : [value(`${items}.join(${first ? concatenate(emitHtml(site, first, ',')) : ''})`)]
}

/** The HTML of an expression: its literals as they are, and the values put into them escaped. */
export function emitHtml(site: ScriptSite, expression: AnyNode, separator: string): Chunk[] {
  const { carriers, rules } = site.script
  const node = unwrap(expression)
  const literal = (written: string): Chunk => text(rules.trustsLiterals ? written : String(escape(written)))
  const written = stringOf(node)
  if (written !== undefined) return [literal(written)]
  if (node.type === 'ConditionalExpression') {
    const [yes, no] = [node.consequent, node.alternate].map((arm) => inline(site, arm, separator))
    return [value(`${emitValue(site, node.test)} ? ${yes} : ${no}`)]
  }
  if (rules.trustsLiterals || carriers.has(node)) {
    if (node.type === 'TemplateLiteral') {
      return node.quasis.flatMap((quasi, index) => {
        const part = node.expressions[index]
        return [literal(quasi.value.cooked ?? ''), ...(part ? emitHtml(site, part, ',') : [])]
      })
    }
    if (node.type === 'BinaryExpression' && isString(node))
      return [node.left, node.right].flatMap((side) => emitHtml(site, side, ','))
  }
  if (!carriers.has(node)) return leaf(site, node, separator, true)
  if (node.type === 'LogicalExpression' && !carriers.has(node.left)) return emitLogical(site, node, separator)
  if (node.type === 'ChainExpression') {
    const chain = emitCall(site, node.expression, separator)
    if (chain) return [value(unescaped(`(${concatenate(chain, true)})`))]
  }
  const items = emitItems(site, node, separator && ',')
  if (items !== undefined) return [value(`${items}.join(${quote(separator)})`)]
  return emitCall(site, node, separator) ?? leaf(site, node, separator, true)
}

export const emitPrinted = (site: ScriptSite, node: AnyNode, escape: boolean): Chunk[] =>
  escape
    ? emitHtml(site, node, site.script.rules.listSeparator)
    : leaf(site, node, site.script.rules.listSeparator, false)

export function emitPrintedJs(outer: Site, js: Js, escape: boolean): Chunk[] {
  const site = scriptSite(outer)
  const node = unwrap(nodeOf(site, js))
  if (!js.invoked || !isFunction(node)) return emitPrinted(site, node, escape)
  if (node.type === 'ArrowFunctionExpression' && node.expression && !node.async && !node.params.length) {
    return emitPrinted(site, node.body, escape)
  }
  const separator = site.script.rules.listSeparator
  const inner = escape ? returningHtml(site, node, separator) : undefined
  return [
    value(
      inner
        ? unescaped(emitInvocation(inner, node))
        : emitLeaf(site, emitInvocation(site, node), { offset: js.start, escape, separator }),
    ),
  ]
}
