import type { Unit } from '../../compiler/dialect.ts'
import { context, literal, operation } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { kit, type KitHelper } from '../kit.ts'
import { checkArgumentCount } from '../shared/kit-helpers.ts'
import { invoke, shadowOf } from './calls.ts'
import { head, list, nameOf, stack, type Call } from './lowering.ts'
import type { Tag } from './parse.ts'
import { call, runtime } from './runtime.ts'
import { lowerArgument, lowerHash } from './values.ts'

/** The helpers that every template has in the original. No function in the data replaces them. */
const defaults = new Set(['not', 'unless', 'has', 'is', 'isNot', 'all', 'any', 'get', 'lookup', 'log'])

/** The helpers that a lone name calls. Any other, such as `date`, is far more likely a key of the data. */
const needNoArguments = new Set(['pi', 'random', 'log'])

export const yieldsToData = (node: Call): boolean => !node.args.length || !defaults.has(nameOf(node))

/** The kit's helper that a call means, if the user has no helper or partial of that name. */
export function kitHelper(unit: Unit, node: Call | Tag): KitHelper | undefined {
  const name = nameOf(node)
  const helper = kit.get(name)
  // `{{#replace}}` cannot be a call, since its body is only one of the two arguments.
  const takesBody = helper?.block === 'text' && helper.least < 2
  const isCall = node.args.length > 0 || ('body' in node ? takesBody : needNoArguments.has(name))
  return helper && isCall && !userHelper(unit, name) && !unit.host.offers(name) ? helper : undefined
}

/** The written arguments, after the `given` ones. */
export function kitArguments(unit: Unit, node: Call, helper: KitHelper, ...given: Expression[]): Expression[] {
  checkArgumentCount(unit, node.start, nameOf(node), node.args.length, helper.least - given.length)
  const written = node.args.map((argument, index) => {
    const value = lowerArgument(unit, argument)
    const mayNameHelper = helper.takesFunction && index === 1 && argument.type === 'Path' && argument.keys.length === 1
    const own = mayNameHelper && userHelper(unit, argument.keys[0])
    return own ? operation('??', value, own) : value
  })
  return [...given, ...written]
}

const takesHash = ({ hash }: Call, helper: KitHelper): boolean => hash.some(([key]) => helper.hash?.includes(key))

export const callKit = (unit: Unit, node: Call, helper: KitHelper, args: Expression[]): Expression =>
  call(helper.runtime, ...args, ...(takesHash(node, helper) ? [lowerHash(unit, node)] : []))

/** The original leaves the kit for the user to load, so a template may well bring its own `date` in the data. */
export function lowerKitCall(unit: Unit, node: Call, helper: KitHelper): Expression {
  const args = kitArguments(unit, node, helper)
  if (!yieldsToData(node)) return callKit(unit, node, helper, args)
  if (unit.settings.mode === 'string' && args.length && !takesHash(node, helper)) {
    const given = [list(...args), lowerHash(unit, node), stack, context('call')]
    return call('barsCallKit', runtime(helper.runtime), literal(nameOf(node)), ...given)
  }
  const adapted = call('barsKit', runtime(helper.runtime), ...(takesHash(node, helper) ? [literal(true)] : []))
  const logsContext = nameOf(node) === 'log' && !args.length
  return invoke(unit, node, shadowOf(node, 'stack', adapted), [], logsContext ? [head] : args)
}
