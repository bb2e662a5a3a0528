import { call, context, literal, operation, runtime } from '../../compiler/ir/build.ts'
import type { Unit } from '../../compiler/dialect.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import type { Expression } from '../../compiler/ir/nodes.ts'
import { kit, type KitHelper } from '../kit.ts'
import { invoke, shadowOf } from './calls.ts'
import { current, list, nameOf, stack, type Call, type Lowering } from './lowering.ts'
import type { Tag } from './parse.ts'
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
export function kitArguments(lowering: Lowering, node: Call, helper: KitHelper, ...given: Expression[]): Expression[] {
  const { unit } = lowering
  const missing = helper.least - given.length - node.args.length
  if (missing > 0) {
    const least = helper.least - given.length
    const problem = `${nameOf(node)} needs at least ${least} argument${least > 1 ? 's' : ''}.`
    unit.report.error(node.start, 'invalid-tag', problem, `Add ${missing} more.`)
  }
  const written = node.args.map((argument, index) => {
    const value = lowerArgument(lowering, argument)
    const mayNameHelper = helper.takesFunction && index === 1 && argument.type === 'Path' && argument.keys.length === 1
    const own = mayNameHelper && userHelper(unit, argument.keys[0])
    return own ? operation('??', value, own) : value
  })
  return [...given, ...written]
}

const takesHash = ({ hash }: Call, helper: KitHelper): boolean => hash.some(([key]) => helper.hash?.includes(key))

export const callKit = (lowering: Lowering, node: Call, helper: KitHelper, args: Expression[]): Expression =>
  call(helper.runtime, ...args, ...(takesHash(node, helper) ? [lowerHash(lowering, node)] : []))

/** The original leaves the kit for the user to load, so a template may well bring its own `date` in the data. */
export function lowerKitCall(lowering: Lowering, node: Call, helper: KitHelper): Expression {
  const args = kitArguments(lowering, node, helper)
  if (!yieldsToData(node)) return callKit(lowering, node, helper, args)
  if (lowering.unit.settings.mode === 'string' && args.length && !takesHash(node, helper)) {
    const given = [list(...args), lowerHash(lowering, node), stack, context('call')]
    return call('barsCallKit', runtime(helper.runtime), literal(nameOf(node)), ...given)
  }
  const adapted = call('barsKit', runtime(helper.runtime), ...(takesHash(node, helper) ? [literal(true)] : []))
  const logsContext = nameOf(node) === 'log' && !args.length
  return invoke(lowering, node, shadowOf(node, 'stack', adapted), [], logsContext ? [current(lowering)] : args)
}
