import { nearest } from '../../compiler/diagnostics/nearest.ts'
import { literal, operation, spanOf } from '../../compiler/ir/build.ts'
import type { Call, Dictionary, Expression } from '../../compiler/ir/expressions.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { kit } from '../kit.ts'
import { checkArgumentCount, libraryHelper } from '../shared/kit-helpers.ts'
import { lowerBodies } from './bodies.ts'
import { blockParamOf, callIfFunction, isLoopPosition, locationOf, lowerPath, simpleName, type Use } from './paths.ts'
import { call, runtime } from './runtime.ts'
import { member, receiverOf, shareFrame, type Scope } from './scope.ts'
import type { Argument, Block, Invocation, Output, Path, Subexpression } from './syntax.ts'

export type Tag = Output | Block | Subexpression

const builtIns = new Set(['if', 'unless', 'each', 'with', 'lookup', 'log', 'helperMissing', 'blockHelperMissing'])

/** What a tag's name means. A `value` is found in the data, and `data` is a function there that gets arguments. */
export type Meaning =
  | { kind: 'value' | 'data'; name?: string }
  | { kind: 'built-in' | 'translate'; name: string }
  | { kind: 'helper' | 'library'; name: string; helper: Expression }

/** `{{"a b"}}` and `{{1}}` are keys too. */
export function pathOf({ target }: Tag): Path {
  if (target.type === 'Path') return target
  const text = String(target.value)
  return { type: 'Path', ...spanOf(target), isData: false, depth: 0, keys: [text], text }
}

export function meaningOf(scope: Scope, tag: Tag): Meaning {
  const { unit } = scope
  const path = pathOf(tag)
  const simple = simpleName(path)
  if (simple !== undefined && blockParamOf(scope, path)) return { kind: 'value' }
  const isCall = tag.type === 'Subexpression' || tag.args.length > 0 || tag.hash.length > 0
  // The original knows its own helpers by the first key alone, so `{{../lookup a b}}` is `lookup`.
  const name = isCall && builtIns.has(path.keys[0] ?? '') ? path.keys[0] : simple
  if (name === undefined) return { kind: isCall ? 'data' : 'value' }
  const helper = !/^(?:blockH|h)elperMissing$/.test(name) && userHelper(unit, name)
  if (helper) return { kind: 'helper', name, helper }
  if (builtIns.has(name)) return { kind: 'built-in', name }
  if (!isCall) return { kind: 'value', name }
  if (path.isData) return { kind: 'data' }
  if (name === 't' && unit.settings.locales && tag.args.length) return { kind: 'translate', name }
  const shared = libraryHelper(unit, name)
  return shared ? { kind: 'library', name, helper: shared } : { kind: 'data', name }
}

export function lowerArgument(scope: Scope, argument: Argument, use: Use = 'argument'): Expression {
  if (argument.type === 'Literal') return argument
  return argument.type === 'Path' ? lowerPath(scope, argument, use) : lowerValue(scope, argument)
}

export const lowerArguments = (scope: Scope, { args }: Tag): Expression[] =>
  args.map((argument) => lowerArgument(scope, argument))

/** As in the original, the keys come last to first, the first of two with one name wins, and `key=undefined` is left out. */
export function lowerHash(scope: Scope, { hash }: Invocation<unknown>): Dictionary {
  const kept = [...new Map(hash.toReversed())].filter(
    ([, value]) => value.type !== 'Literal' || value.value !== undefined,
  )
  return { type: 'Dictionary', entries: kept.map(([key, value]) => [key, lowerArgument(scope, value)]) }
}

export function lowerOptions(scope: Scope, tag: Tag, name: string): Call {
  const given = [literal(name), lowerHash(scope, tag), shareFrame(scope)]
  return call('hbsOptions', ...given, ...(tag.type === 'Block' ? lowerBodies(scope, tag) : []))
}

export const callHelper = (scope: Scope, tag: Tag, callee: Expression, name: string): Expression => ({
  type: 'Call',
  callee,
  args: [...lowerArguments(scope, tag), lowerOptions(scope, tag, name)],
  receiver: receiverOf(scope),
})

/** A function that throws the message when a render reaches it. */
export const failure = (scope: Scope, span: Span, message: string): Expression =>
  call('hbsFail', literal(`${locationOf(scope, span).value}: ${message}`))

/** The original finds these faults only when a render reaches them, and so do we under `missing: 'warn'`. */
export function misuse(scope: Scope, tag: Tag, problem: string, fix: string): Expression {
  scope.unit.report.missing(tag.start, 'invalid-tag', `${problem}.`, fix)
  return call(failure(scope, tag, problem))
}

export const helperMissing = ({ unit }: Scope): Expression | undefined =>
  unit.settings.strict ? undefined : userHelper(unit, 'helperMissing')

function callData(scope: Scope, tag: Tag, name: string | undefined): Expression {
  const { settings, report, library } = scope.unit
  const path = pathOf(tag)
  const fallback = helperMissing(scope)
  if (name !== undefined && !fallback) {
    const known = [...settings.helpers.keys(), ...builtIns, ...library.names()].filter((other) => other !== name)
    report.missing(path.start, 'unknown-helper', name, nearest(name, known))
  }
  // The original throws only for a call with arguments that have no name.
  const throws = tag.args.length > 0 || settings.strict
  const missing = fallback ?? (throws ? failure(scope, tag, `Missing helper: "${path.text}"`) : runtime('hbsNoHelper'))
  return callHelper(scope, tag, operation('||', lowerPath(scope, path, 'name'), missing), path.text)
}

function callBuiltIn(scope: Scope, tag: Tag, name: string): Expression {
  if (name === 'log') {
    const level = lowerHash(scope, tag).entries.find(([key]) => key === 'level')?.[1]
    const general = member(tag, scope.frame.object(), 'level')
    return call('hbsLog', level ? operation('??', level, general) : general, ...lowerArguments(scope, tag))
  }
  if (name === 'lookup') {
    if (tag.args.length === 2) return call('hbsLookup', ...lowerArguments(scope, tag))
    return misuse(
      scope,
      tag,
      'lookup requires exactly two arguments',
      'Write {{lookup object key}}, or {{this.lookup}} for a key.',
    )
  }
  if (name.endsWith('Missing')) return misuse(scope, tag, `A template cannot call ${name}`, 'Remove the tag.')
  return misuse(
    scope,
    tag,
    `${name} is a block`,
    `Write {{#${name} value}}...{{/${name}}}, or {{this.${name}}} for a key.`,
  )
}

/** `{{name}}` or `{{a.b}}`, where a function in the data stands for its result. */
function lowerName(scope: Scope, tag: Tag, name: string | undefined): Expression {
  const path = pathOf(tag)
  const value = lowerPath(scope, path, 'name')
  if (name === undefined) return callIfFunction(scope, value)
  if (isLoopPosition(scope, path)) return value
  const fallback = helperMissing(scope)
  if (fallback)
    return call('hbsInvoke', operation('??', value, fallback), receiverOf(scope), lowerOptions(scope, tag, name))
  // What was found in the context shows that the context is there.
  const receiver = path.isData || scope.options.compat ? receiverOf(scope) : scope.context
  return call('hbsValue', value, receiver, literal(name), scope.frame.object())
}

/** The value of a tag. The blocks that become branches and loops do not get here. */
export function lowerValue(scope: Scope, tag: Tag, meaning = meaningOf(scope, tag)): Expression {
  switch (meaning.kind) {
    case 'value':
      return lowerName(scope, tag, meaning.name)
    case 'data':
      return callData(scope, tag, meaning.name)
    case 'helper':
      // `{{name}}` also prints an export that is no function. No traits: a helper may read anything in the context.
      if (tag.type === 'Output' && !tag.args.length && !tag.hash.length)
        return call(
          { type: 'Runtime', name: 'hbsInvoke' },
          meaning.helper,
          receiverOf(scope),
          lowerOptions(scope, tag, meaning.name),
        )
      return callHelper(scope, tag, meaning.helper, meaning.name)
    case 'built-in':
      return callBuiltIn(scope, tag, meaning.name)
    case 'library':
      return callLibrary(scope, tag, meaning, lowerArguments(scope, tag))
    case 'translate': {
      const [key = literal(''), values = lowerHash(scope, tag)] = lowerArguments(scope, tag)
      return { type: 'Translate', ...spanOf(tag), key, values }
    }
  }
}

/** Our own helpers take no options, only the named arguments that they know. */
export function callLibrary(
  scope: Scope,
  tag: Tag,
  { name, helper }: { name: string; helper: Expression },
  args: Expression[],
): Expression {
  const { least = 0, hash } = kit.get(name) ?? {}
  const fromBody = args.length - tag.args.length
  checkArgumentCount(scope.unit, tag.start, name, tag.args.length, least - fromBody)
  return call(helper, ...args, ...(tag.hash.some(([key]) => hash?.includes(key)) ? [lowerHash(scope, tag)] : []))
}
