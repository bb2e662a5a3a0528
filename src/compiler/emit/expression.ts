import type { Call, Context, Expression, Literal, Node } from '../ir/nodes.ts'
import { operandsOf } from '../ir/walk.ts'
import { concatenate, inFunction, isInline, newFrame, toFunctionBody } from './chunks.ts'
import { object, property, quote } from './code.ts'
import { emitLookup } from './lookup.ts'
import { emitNodes } from './node.ts'
import { withUnknownStack } from './scope.ts'
import { emitJs } from './script/value.ts'
import { invoke, read, taskOf, type Operand, type Scope, type Site } from './site.ts'
import { emitTranslate } from './translate.ts'

function emitLiteral({ value }: Literal): string {
  if (typeof value === 'string') return quote(value)
  return Object.is(value, -0) ? '-0' : String(value)
}

const emitHeads = ({ head, outer }: Scope): string =>
  typeof outer === 'object' ? `${emitHeads(outer)}, ${read(head)}` : read(head)

function emitContext(site: Site, { part }: Context): string {
  if (part === 'head' || part === 'stack') return read(site.scope[part])
  if (part === 'heads') return emitHeads(site.scope)
  if (part === 'call') return read(site.call)
  return site.printed?.[part === 'printed' ? 'value' : part] ?? 'undefined'
}

/** The side of an `Either` that holds here. */
export const choose = (site: Site, expression: Expression): Expression =>
  expression.type === 'Either' ? choose(site, site.open ? expression.open : expression.closed) : expression

function isPending(site: Site, candidate: Expression): boolean {
  const expression = choose(site, candidate)
  switch (expression.type) {
    case 'Lookup':
    case 'Variable':
      return true
    case 'Capture':
    case 'Dictionary':
      return (
        !expression.lazy &&
        (expression.type === 'Capture' || operandsOf(expression).some((part) => isPending(site, part)))
      )
    case 'Call':
      // A format turns a value that has arrived into HTML.
      return !site.printed
    case 'Operation':
    case 'List':
    case 'Translate':
      return operandsOf(expression).some((part) => isPending(site, part))
    default:
      return false
  }
}

export const emitOperand = (site: Site, expression: Expression): Operand => ({
  code: emitExpression(site, expression),
  pending: site.module.target.waits && isPending(site, expression),
})

export const emitCombined = (site: Site, operands: Expression[], combine: (codes: string[]) => string): string =>
  site.module.target.combine(
    site,
    operands.map((operand) => emitOperand(site, operand)),
    combine,
  )

function emitCapture(site: Site, body: Node[]): string {
  const inner = { ...site, frame: newFrame(site) }
  const chunks = emitNodes(inner, body)
  if (!isInline(chunks)) return `(() => ${toFunctionBody(inner, chunks)})()`
  for (const name of inner.frame.temporaries) site.frame.temporaries.add(name)
  return concatenate(chunks)
}

/** A function from a stack to what the nodes render. */
export const emitBody = (site: Site, body: Node[]): string =>
  withUnknownStack(site, (inner) => {
    const code = inFunction(inner, (here) => emitNodes(here, body))
    return `(${inner.scope.stack.used || inner.scope.head.used ? inner.scope.stack.name : ''}) => ${code}`
  })

const asCallee = (callee: Expression, code: string): string => (callee.type === 'Body' ? `(${code})` : code)

function emitDirectCall(site: Site, { callee, args }: Call): string {
  let code = `${asCallee(callee, emitExpression(site, callee))}(`
  args.forEach((arg, index) => {
    const part = emitExpression(site, arg)
    const isAbsent = part === 'undefined' && arg.type === 'Context' && index === args.length - 1
    if (!isAbsent) code += index ? `, ${part}` : part
  })
  return `${code})`
}

/** The code is safe as an argument, and after `=` or `=>` unless it is an object. */
export function emitExpression(site: Site, expression: Expression): string {
  const { module } = site
  switch (expression.type) {
    case 'Literal':
      return emitLiteral(expression)
    case 'Lookup':
      return emitLookup(site, expression)
    case 'Variable':
      return site.variables.get(expression) ?? 'undefined'
    case 'Context':
      return emitContext(site, expression)
    case 'Runtime':
      return module.runtime(expression.name)
    case 'Import':
      return module.imported(
        expression.from,
        expression.name,
        expression.name === 'default' ? 'asset' : expression.name,
      )
    case 'Call':
      if (!module.target.waits) return emitDirectCall(site, expression)
      return emitCombined(
        site,
        operandsOf(expression),
        ([callee = '', ...args]) => `${asCallee(expression.callee, callee)}(${args.join(', ')})`,
      )
    case 'Operation':
      return emitCombined(site, expression.operands, (codes) =>
        expression.operator === '!' ? `!${codes.join('')}` : `(${codes.join(` ${expression.operator} `)})`,
      )
    case 'Dictionary': {
      const build = (codes: string[]): string =>
        object(expression.entries.map(([key], index) => property(key, codes[index] ?? '')))
      const values = operandsOf(expression)
      return expression.lazy
        ? build(values.map((value) => emitExpression(site, value)))
        : emitCombined(site, values, build)
    }
    case 'List':
      return emitCombined(site, expression.items, (codes) => `[${codes.join(', ')}]`)
    case 'Capture': {
      const html = emitCapture(site, expression.body)
      return module.target.waits && !expression.lazy ? invoke(site, 'settle', taskOf(site), html) : html
    }
    case 'Body':
      module.handsOnStack = true
      return emitBody(site, expression.body)
    case 'Either':
      return emitExpression(site, choose(site, expression))
    case 'Translate':
      return emitTranslate(site, expression)
    case 'Js':
      return emitJs(site, expression)
  }
}
