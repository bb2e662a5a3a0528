import type { Call, Context, Expression, Literal } from '../ir/expressions.ts'
import type { Node } from '../ir/nodes.ts'
import { operandsOf } from '../ir/walk.ts'
import { argumentList, arrow, object, property, quote } from './code.ts'
import { emitLookup } from './lookup.ts'
import { emitMargin } from './margins.ts'
import { emitMember } from './member.ts'
import { nameOfFile } from './names.ts'
import { emitNodes } from './node.ts'
import { emitJs } from './script/value.ts'
import { concatenateAsOperand, isInline, newFrame, toFunctionBody } from './segments.ts'
import { invoke, read, taskOf, type Operand, type Site } from './site.ts'
import { emitBody } from './stack.ts'
import { emitTranslate } from './translate.ts'
import { emitFunction } from './variables.ts'

function emitLiteral({ value }: Literal): string {
  if (typeof value === 'string') return quote(value)
  return Object.is(value, -0) ? '-0' : String(value)
}

function emitContext(site: Site, { part }: Context): string {
  if (part === 'firstMargin' || part === 'margin') return emitMargin(site, part === 'firstMargin')
  return part === 'printed' ? (site.printed ?? 'undefined') : read(part === 'call' ? site.call : site.scope[part])
}

function isPending(site: Site, expression: Expression): boolean {
  switch (expression.type) {
    case 'Lookup':
      return true
    case 'Member':
    case 'Call':
      // A format turns a value that has arrived into HTML.
      return !site.printed
    case 'Variable':
      return !expression.isSettled
    case 'Capture':
      return !expression.lazy
    case 'Dictionary':
      return !expression.lazy && operandsOf(expression).some((part) => isPending(site, part))
    case 'Alias':
    case 'Conditional':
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

export function emitCombined(site: Site, expressions: Expression[], combine: (codes: string[]) => string): string {
  const operands = expressions.map((expression) => emitOperand(site, expression))
  return site.module.target.combine(site, operands, combine)
}

function emitCapture(site: Site, body: Node[]): string {
  const inner = { ...site, frame: newFrame(site), margin: undefined }
  const segments = emitNodes(inner, body)
  if (!isInline(segments)) return `(${arrow('', toFunctionBody(inner, segments))})()`
  for (const name of inner.frame.temporaries) site.frame.temporaries.add(name)
  return concatenateAsOperand(segments)
}

function emitCall(site: Site, call: Call): string {
  return emitCombined(site, operandsOf(call), ([code = '', ...args]) => {
    const callee = call.callee.type === 'Body' ? `(${code})` : code
    return callee + (call.receiver ? '.call' : '') + argumentList(args)
  })
}

/** The code is safe beside any operator, unless it is a function or an object. */
export function emitExpression(site: Site, expression: Expression): string {
  const { module } = site
  switch (expression.type) {
    case 'Literal':
      return emitLiteral(expression)
    case 'Lookup':
      return emitLookup(site, expression)
    case 'Member':
      return emitMember(site, expression)
    case 'Alias':
      return emitExpression(site, expression.value)
    case 'Conditional': {
      const { test, body, otherwise } = expression
      const arms = (): string => `${emitExpression(site, body)} : ${emitExpression(site, otherwise)}`
      return emitCombined(site, [test], ([code]) => `(${code} ? ${arms()})`)
    }
    case 'Variable':
      return site.variables.get(expression) ?? 'undefined'
    case 'Context':
      return emitContext(site, expression)
    case 'Runtime':
      return module.runtime(expression.name)
    case 'Import': {
      const { from, name, key } = expression
      const local = module.imported(from, name, name === 'default' ? nameOfFile(from) : name)
      return key ? `${local}.${key}` : local
    }
    case 'Call':
      return emitCall(site, expression)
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
      return expression.parameters
        ? emitFunction(site, expression.parameters, expression.body)
        : emitBody(site, expression.body, 'stack', expression.takesCall)
    case 'Translate':
      return emitTranslate(site, expression)
    case 'Js':
      return emitJs(site, expression)
  }
}
