import { nearest } from '../../compiler/diagnostics/nearest.ts'
import type { Unit } from '../../compiler/dialect.ts'
import { context, literal, operation, print, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { locationText } from '../shared/messages.ts'
import { kitHelper, lowerKitCall } from './kit-calls.ts'
import { fitResult, hasArguments, head, list, nameOf, printResult, stack, type Call } from './lowering.ts'
import type { Tag } from './parse.ts'
import { includePartial } from './partials.ts'
import { call, runtime } from './runtime.ts'
import { lowerArgument, lowerArguments, lowerCondition, lowerHash, lowerPath } from './values.ts'

const keywords = ['if', 'each', 'with', 'block', 'extend', 'content', 'append', 'prepend']

/** What the data has in place of a helper or partial, or else `helper`. A call with arguments needs a function. */
export const shadowOf = (node: Call, where: 'context' | 'stack', ...helper: Expression[]): Expression =>
  call(
    'barsShadow',
    where === 'stack' ? stack : list(head),
    literal(nameOf(node)),
    literal(!hasArguments(node)),
    ...helper,
  )

/** The data may bring a function of any name, so only a render can tell that a helper is unknown. */
function unknownHelper({ source, settings, report, library }: Unit, { target, args }: Call): string {
  if (!args.length || settings.missing === 'warn') return ''
  const name = source.slice(target.start, target.end)
  const near = nearest(name, [...settings.helpers.keys(), ...keywords, ...library.names()])
  const hint = near && near !== name ? ` Did you mean "${near}"?` : ''
  const fix = name === 't' ? 'Set the `locales` option.' : 'Add it to `helpers` or to the data.'
  return `${locationText(settings.label, report, target.start)}: Unknown helper "${name}".${hint} ${fix}`
}

/** Calls `target`, or without one whatever the name finds in the data. `bodies` are functions of a stack. */
export function invoke(
  unit: Unit,
  node: Call,
  target?: Expression,
  bodies: Expression[] = [],
  args = lowerArguments(unit, node.args),
): Expression {
  return call(
    'barsInvoke',
    target ?? lowerPath(unit, node.target),
    literal(target ? '' : unknownHelper(unit, node)),
    list(...args),
    lowerHash(unit, node),
    stack,
    context('call'),
    unit.settings.mode === 'string' ? runtime('raw') : call('rawPending', context('call')),
    ...bodies,
  )
}

/** The user's helper that a call names, unless the current context has that name too. */
export function ownHelper(unit: Unit, node: Call): Expression | undefined {
  const helper = userHelper(unit, nameOf(node))
  // With no arguments, any value of that name comes first, so nothing is known of the result.
  const known = helper?.type === 'Import' && !hasArguments(node) ? { ...helper, traits: undefined } : helper
  return known && shadowOf(node, 'context', known)
}

/** `{{name}}`: a value, or a function to call with no arguments. */
export function lowerName(unit: Unit, tag: Tag): Node {
  const { source, settings } = unit
  const path = source.slice(tag.target.start, tag.target.end)
  if (!tag.escape || !settings.escape || settings.mode !== 'string')
    return { ...printResult(unit, tag, invoke(unit, tag)), path }
  const format = call('barsPrintName', context('printed'), stack, context('call'))
  return {
    ...print(tag, lowerPath(unit, tag.target), true),
    path,
    format,
    fitted: (fit) => ({ ...fitResult(fit), value: invoke(unit, tag) }),
  }
}

const markupOf = (node: Node): Expression => call('raw', { type: 'Capture', body: [node] })

/** The value of a call that has no body. */
export function lowerCall(unit: Unit, node: Call): Expression {
  const name = nameOf(node)
  const own = ownHelper(unit, node)
  if (own) return invoke(unit, node, own)
  if (name && unit.host.offers(name)) return markupOf(includePartial(unit, node, literal(name)))
  const helper = kitHelper(unit, node)
  if (helper) return lowerKitCall(unit, node, helper)
  const [first, second] = node.args
  if (!first) return invoke(unit, node)
  if (name === 'if') return operation('||', operation('!', operation('!', lowerCondition(unit, node))), literal(''))
  if (name === 'each') return lowerArgument(unit, first)
  if (name === 'with') return literal('')
  if (name === 'block')
    return markupOf({ type: 'Slot', ...spanOf(node), name: lowerArgument(unit, first), fallback: [] })
  if (name === 't' && unit.settings.locales) {
    const values = second ? lowerArgument(unit, second) : lowerHash(unit, node)
    return { type: 'Translate', ...spanOf(node), key: lowerArgument(unit, first), values }
  }
  const shared = unit.library.find(name)
  return shared ? call(shared, ...lowerArguments(unit, node.args)) : invoke(unit, node)
}
