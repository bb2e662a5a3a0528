import { limits } from '../../compiler/diagnostics/limits.ts'
import { branch, context, literal, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { dedent } from './blocks.ts'
import { lowerValue, translates } from './filters.ts'
import type { Group } from './lines.ts'
import { hasMargins, type Lowering } from './lowering.ts'
import { printValue } from './print.ts'
import type { Enclosing } from './readings.ts'
import { call } from './runtime.ts'
import { firstDelimiters, usualDelimiters } from './settings.ts'
import { stack } from './values.ts'

/** Each section holds the text of those inside it, so deep nesting multiplies the size of a module. */
const mostKept = 4 * limits.size

/** The source between the section's tags. Any section may turn out to be a lambda, which is given that. */
function textOf({ unit, kept, dedented }: Lowering, { open, close }: Group): string {
  const text = unit.source.slice(open.token.end, close.token.start)
  if ((kept.length += text.length) > mostKept)
    unit.report.fail(open.token.start, 'too-large', 'The text of nested sections', `${mostKept / 2 ** 20} MB`)
  return dedent(text, dedented)
}

/** Wraps the value in all that a lambda needs beyond the usual, the one nearest to the lambda first. */
function forLambda({ unit }: Lowering, { group, edges }: Enclosing, text: string, found: Expression): Expression {
  const [opener, closer] = firstDelimiters(unit.settings)
  const { delimiters } = group.open.token
  const isCompiled = delimiters[0] === opener && delimiters[1] === closer
  let value = unit.settings.mode === 'string' ? found : call('mustacheLambdaPending', found, context('call'))
  if (!isCompiled || opener !== usualDelimiters[0])
    value = call('mustacheDelimiters', value, literal(opener), literal(isCompiled))
  if (!text.includes('\n')) return value
  const margin = hasMargins(unit) ? context('margin') : literal('')
  return call('mustacheLines', value, margin, ...(edges ? [literal(edges)] : []))
}

/** `{{#t}}key{{/t}}`, the usual lambda for translations. The message takes its values from the contexts. */
function lowerTranslation({ unit }: Lowering, { open, close, children }: Group): Node[] {
  const span = spanOf(open.token)
  if (children.some((child) => child.type === 'Group' || child.token.type === 'Tag' || child.token.type === 'Pair'))
    unit.report.error(
      span.start,
      'invalid-tag',
      'The key of a message holds a tag.',
      'Write {{name | t}} for a key from the data.',
    )
  const key = literal(unit.source.slice(open.token.end, close.token.start).trim())
  return [printValue(unit, span, { type: 'Translate', ...span, key, values: call('mustacheValues', stack) }, true)]
}

export function lowerSection(lowering: Lowering, group: Group): Node[] {
  const tag = group.open.token
  if (tag.name === 't' && translates(lowering.unit)) return lowerTranslation(lowering, group)
  const found = lowerValue(lowering.unit, tag).value
  const source = textOf(lowering, group)
  const section: Enclosing = { group, outer: lowering.section, report: lowering.unit.report, edges: 0 }
  const nodes = lowering.lower({ ...lowering, section }, group.children)
  const variable = section.isInLambda
  const body: Node[] = variable
    ? [{ type: 'Let', ...spanOf(tag), variable, value: call('mustacheIsInLambda', stack), body: nodes }]
    : nodes
  const value = forLambda(lowering, section, source, found)
  return [{ type: 'Each', ...spanOf(tag), value, body, otherwise: [], source }]
}

export function lowerInverted(lowering: Lowering, { open, children }: Group): Node {
  const test = call('mustacheIsEmpty', lowerValue(lowering.unit, open.token).value)
  return branch(open.token, test, lowering.lower(lowering, children))
}
