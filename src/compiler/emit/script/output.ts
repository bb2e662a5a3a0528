import type { AnyNode } from 'acorn'
import { isPublicMember } from '../../analyze/tree.ts'
import { nothing, type Choice, type DataOutput, type Output } from '../../lower/output.ts'
import { quote } from '../code.ts'
import { emitExpression } from '../expression.ts'
import { checked, escaped, unescaped } from '../print.ts'
import { concatenate, concatenateAsOperand, conditional, text, value, type Segment } from '../segments.ts'
import { invoke, temporary } from '../site.ts'
import { emitEscaper } from './boxes.ts'
import { atScript, type ScriptSite } from './data.ts'
import { emitAtom, emitInvocation, emitOwn, parenthesize } from './value.ts'
import { emitPath } from './waiting.ts'

const isPath = (node: AnyNode): boolean =>
  (node.type === 'Identifier' && node.name !== 'undefined') ||
  node.type === 'ThisExpression' ||
  (isPublicMember(node) && isPath(node.object))

/** The value of a piece of data, before it is checked and converted. */
export function emitDataValue(site: ScriptSite, { node, is }: DataOutput): string {
  const { strict, development } = site.module.unit.settings
  if (node.type === 'SpreadElement') return `[${emitOwn(site, node)}]`
  if (is === 'result') return emitInvocation(site, node)
  if (isPath(node) && (strict || development || site.module.target.waits)) return emitPath(site, node, true)
  return parenthesize(node, emitOwn(site, node))
}

export function checkedData(site: ScriptSite, { node, is }: DataOutput, code: string): string {
  const { program } = site.script
  const path = !is && isPath(node) ? program.text.slice(node.start, node.end) : undefined
  return checked(site, code, program.origin(node.start), path)
}

/** Turns a value that is no string into one as JavaScript would here, but leaves markup and `null` as they are. */
export function converted(site: ScriptSite, data: DataOutput, code: string, isEager = false): string {
  const { node, separator, isOperand } = data
  if (site.lowered.mayHoldMarkup.has(node) || isEager || (data.is === 'result' && site.lowered.boxed.size))
    return invoke(site, 'expand', code, quote(separator), emitEscaper(site), isOperand ? 'true' : undefined)
  return isOperand && site.lowered.mayBeObject(node) && !site.lowered.isString(node)
    ? invoke(site, 'operand', code)
    : code
}

export function emitFitted(site: ScriptSite, fitted: NonNullable<DataOutput['fitted']>, printed: string): string {
  fitted.isEmitted = true
  return emitExpression({ ...site, printed }, fitted.format)
}

/** The HTML of a piece of data whose value `code` gives. */
export function emitData(site: ScriptSite, data: DataOutput, code = emitDataValue(site, data)): Segment {
  const html = site.module.target.print(
    site,
    code,
    (arrived) => {
      const found = checkedData(site, data, arrived)
      if (data.fitted) return emitFitted(site, data.fitted, found)
      const item = data.escapes ? converted(site, data, found) : found
      if (data.separator !== '') return data.escapes ? escaped(site, item) : unescaped(item)
      return invoke(site, 'flatten', item, '""', data.escapes ? emitEscaper(site) : site.module.runtime('unchanged'))
    },
    !!data.fitted,
  )
  return value(atScript(site, data.node.start) + html, data.escapes || site.module.target.waits)
}

function emitChoice(site: ScriptSite, { node, options, tested }: Choice): Segment {
  if (node.type === 'LogicalExpression' && !tested) return value(`(${emitOwn(site, node)})`, true)
  const [first = [], second = []] = options.map((option) => (option === tested ? [] : emitOutput(site, option)))
  if (node.type !== 'LogicalExpression' || !tested)
    return conditional(emitAtom(site, 'test' in node ? (node.test ?? node) : node), first, second)
  const held = temporary(site, 'left')
  const test = `(${held} = ${parenthesize(tested.node, emitOwn(site, tested.node))})${node.operator === '??' ? ' != null' : ''}`
  // It has been tested, so `strict` has nothing to say of it.
  const left = [emitData(site, { ...tested, is: 'unknown' }, held)]
  return node.operator === '&&' ? conditional(test, second, left) : conditional(test, left, second)
}

function emitOutput(site: ScriptSite, output: Output): Segment[] {
  switch (output.type) {
    case 'Text':
      return [text(output.html)]
    case 'Data':
      return [emitData(site, output)]
    case 'Sequence':
      return output.parts.flatMap((part) => emitOutput(site, part))
    case 'Choice':
      return [emitChoice(site, output)]
    case 'Repetition': {
      const { node, list = node, separator } = output
      const isGiven = separator.type === 'Text' && 'arguments' in node && node.arguments.length > 0
      const args = [emitAtom(site, list), isGiven ? quote(separator.text) : undefined, emitEscaper(site, output.item)]
      return [value(atScript(site, list.end) + invoke(site, 'escapeJoined', ...args), true)]
    }
    case 'Opaque': {
      const { node, gives, isCalled } = output
      const code = isCalled ? emitInvocation(site, node) : parenthesize(node, emitOwn(site, node))
      if (gives === 'optional') return [value(`(${unescaped(code)})`, true)]
      return [value(gives ? `${code}.join(${quote(gives.separator)})` : code, true)]
    }
  }
}

/** Code for a node that is to give HTML, where it stands in code that is copied. `undefined` for any other. */
export function emitAsHtml(site: ScriptSite, node: AnyNode): string | undefined {
  const output = site.lowered.html.get(node)
  if (!output) return undefined
  const parent = site.script.program.parents.get(node)?.type ?? ''
  const isAlone = /^(?:Arrow|Return|Array|Variable|Assignment|Parenthesized)/.test(parent)
  return (isAlone ? concatenate : concatenateAsOperand)(emitOutput(site, output))
}

export const emitPrinted = (site: ScriptSite, node: AnyNode): Segment[] =>
  emitOutput(site, site.lowered.printed.get(node) ?? nothing)
