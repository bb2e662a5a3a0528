import type { AnyNode, CallExpression, LogicalExpression } from 'acorn'
import { escape } from '../../../../runtime/index.ts'
import { isPlainFunction } from '../../analyze/strings.ts'
import { asMethodCall, isFunction, stringOf, unwrap } from '../../analyze/tree.ts'
import type { Js } from '../../ir/expressions.ts'
import { at, member, quote } from '../code.ts'
import { checked, escaped, unescaped } from '../print.ts'
import { concatenate, concatenateAsOperand, text, value, type Segment } from '../segments.ts'
import { invoke, locationOf, temporary, type Site } from '../site.ts'
import { emitEscaper } from './boxed.ts'
import { scriptSite, type ScriptSite } from './data.ts'
import { emitAtom, emitInvocation, emitOwn, emitValue, nodeOf, parenthesize } from './value.ts'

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
  (node.type === 'Identifier' && node.name !== 'undefined') ||
  node.type === 'ThisExpression' ||
  (node.type === 'MemberExpression' && node.property.type !== 'PrivateIdentifier' && isPath(node.object))

/**
 * A printed path, a step at a time: `strict` must name all of it wherever it breaks off, and a promise on the way is
 * waited for, or refused in development.
 */
function emitPath(site: ScriptSite, node: AnyNode): string {
  const { program, roles } = site.script
  const { target, unit } = site.module
  if (node.type !== 'MemberExpression' || roles.has(node) || roles.get(node.object)?.type === 'data')
    return emitOwn(site, node)
  const { strict, development } = unit.settings
  const offset = program.origin(node.object.end)
  const code = emitPath(site, node.object)
  const object =
    development && !target.waits
      ? invoke(site, 'present', code, quote(locationOf(site, program.origin(node.start))), 'true')
      : code
  const name = !node.computed && node.property.type === 'Identifier' ? node.property.name : undefined
  const operands = [
    { code: object, pending: true },
    ...(name ? [] : [{ code: emitAtom(site, node.property), pending: true }]),
  ]
  return target.combine(
    site,
    operands,
    ([owner, key]) => `${owner}${at(offset)}${strict ? '?.' : name ? '.' : ''}${name ?? `[${key}]`}`,
  )
}

function leaf(site: ScriptSite, node: AnyNode, separator: string, escape: boolean): string {
  const { program, carriers, roles } = site.script
  const { strict, development } = site.module.unit.settings
  const path = strict && isPath(node) ? program.text.slice(node.start, node.end) : undefined
  const isHelperCall = node.type === 'CallExpression' && (roles.has(node.callee) || roles.has(node))
  const flattens = separator === '' || (carriers.has(node) && !isHelperCall)
  const isStepwise = isPath(node) && (strict || (!carriers.has(node) && (development || site.module.target.waits)))
  const code = isStepwise ? emitPath(site, node) : emitOwn(site, node)
  const needsParentheses = !escape || node.type === 'SequenceExpression'
  return emitLeaf(site, needsParentheses ? parenthesize(node, code) : code, {
    offset: program.origin(node.start),
    escape,
    path,
    separator: flattens ? separator : undefined,
  })
}

function emitLogical(site: ScriptSite, node: LogicalExpression, separator: string): string {
  const held = temporary(site, 'left')
  const offset = site.script.program.origin(node.start)
  const flattens = separator === '' || site.script.carriers.has(node.left)
  const left = emitLeaf(site, held, { offset, escape: true, separator: flattens ? separator : undefined })
  const right = concatenate(emitHtml(site, node.right))
  const test = `(${held} = ${emitValue(site, node.left)})${node.operator === '??' ? ' != null' : ''}`
  return node.operator === '&&' ? `${test} ? ${right} : ${left}` : `${test} ? ${left} : ${right}`
}

const mapEscaped = (site: ScriptSite, list: string, optional = false): string =>
  `${member(list, 'map', optional)}(${emitEscaper(site) ?? site.module.runtime('escape')})`

/** Items of the data may be `raw`, and other things than arrays have a `join`. */
function emitDataJoin(site: ScriptSite, node: CallExpression): string {
  const held = temporary(site, 'list')
  const list = emitValue(site, asMethodCall(node)?.receiver ?? node)
  const between = quote((node.arguments[0] && stringOf(node.arguments[0])) ?? ',')
  const other = emitLeaf(site, `${held}.join(${node.arguments[0] ? between : ''})`, {
    offset: site.script.program.origin(node.start),
    escape: true,
  })
  return `Array.isArray(${held} = ${list}) ? ${mapEscaped(site, held)}.join(${between}) : ${other}`
}

function emitText(site: ScriptSite, node: AnyNode): Segment[] {
  const literal = (written: string): Segment =>
    text(site.script.rules.trustsLiterals ? written : String(escape(written)))
  if (node.type === 'BinaryExpression') return [...emitHtml(site, node.left), ...emitHtml(site, node.right)]
  if (node.type !== 'TemplateLiteral') return [literal(stringOf(node) ?? '')]
  return node.quasis.flatMap((quasi, index) => {
    const part = node.expressions[index]
    return [literal(quasi.value.cooked ?? ''), ...(part ? emitHtml(site, part) : [])]
  })
}

/** The HTML of an expression that the plan covers. */
function emitHtml(site: ScriptSite, expression: AnyNode): Segment[] {
  const node = unwrap(expression)
  const { as, separator = ',' } = site.script.plan.get(node) ?? {}
  if (as === 'text') return emitText(site, node)
  if (as === 'data') return [value(leaf(site, node, separator, true), true)]
  if (as === 'optional') return [value(unescaped(emitOwn(site, node)))]
  if (as === 'list') return [value(`${emitOwn(site, node)}.join(${quote(separator)})`)]
  if (node.type === 'LogicalExpression' && as === 'logical') return [value(emitLogical(site, node, separator))]
  if (node.type === 'CallExpression' && as === 'join') return [value(emitDataJoin(site, node))]
  if (node.type === 'CallExpression' && as === 'raw') return [value(leaf(site, node.arguments[0] ?? node, ',', false))]
  return [value(emitOwn(site, node))]
}

/** Code for a node that the plan changes, where it stands in code that is copied; `undefined` for any other. */
export function emitPlanned(site: ScriptSite, node: AnyNode): string | undefined {
  const { plan, program } = site.script
  const as = plan.get(node)?.as
  if (!as || as === 'html') return undefined
  const parent = program.parents.get(node)
  if (as === 'items')
    return mapEscaped(site, emitOwn(site, node), parent?.type === 'MemberExpression' && parent.optional)
  const code = concatenateAsOperand(emitHtml(site, node))
  const isOperand = parent?.type === 'LogicalExpression' || parent?.type === 'MemberExpression'
  return isOperand && as !== 'text' && as !== 'data' ? `(${code})` : code
}

export const emitPrinted = (site: ScriptSite, node: AnyNode, escape: boolean): Segment[] =>
  escape ? emitHtml(site, node) : [value(leaf(site, node, site.script.rules.listSeparator, false))]

export function emitPrintedJs(outer: Site, js: Js, escape: boolean): Segment[] {
  const site = scriptSite(outer)
  const node = unwrap(nodeOf(site, js))
  if (!js.invoked || !isFunction(node)) return emitPrinted(site, node, escape)
  if (node.type === 'ArrowFunctionExpression' && node.expression && !node.async && !node.params.length) {
    return emitPrinted(site, node.body, escape)
  }
  const [result, separator] = [emitInvocation(site, node), site.script.rules.listSeparator]
  return [
    value(
      escape && isPlainFunction(node)
        ? unescaped(result)
        : emitLeaf(site, result, { offset: js.start, escape, separator }),
    ),
  ]
}
