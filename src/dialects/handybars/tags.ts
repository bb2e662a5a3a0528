import { branch, call, spanOf } from '../../compiler/ir/build.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { invoke, lowerCall, lowerName, ownHelper } from './calls.ts'
import { each, within } from './contexts.ts'
import { lowerKitBlock } from './kit-blocks.ts'
import { kitHelper } from './kit-calls.ts'
import { isDefinition, lowerExtend } from './layout.ts'
import {
  bodyOf,
  hasArguments,
  hasItems,
  nameOf,
  printBody,
  printResult,
  shareBodies,
  stack,
  type Bodies,
  type Lowering,
} from './lowering.ts'
import type { Part, Tag } from './parse.ts'
import { lowerPartial, partialStack } from './partials.ts'
import { lowerArgument, lowerCondition } from './values.ts'

const controls = new Set(['if', 'unless', 'not', 'each', 'with'])

/** The blocks that are part of the language, and become plain branches and loops. */
function lowerControl(lowering: Lowering, tag: Tag, bodies: Bodies): Node[] {
  const name = nameOf(tag)
  const [first] = tag.args
  if (!first) {
    lowering.unit.report.error(tag.start, 'invalid-tag', `${name} needs an argument.`, `Write {{#${name} value}}.`)
    return []
  }
  if (name === 'each') return each(lowering, tag, lowerArgument(lowering, first), bodies)
  if (name === 'with')
    return within(lowering, tag, lowerArgument(lowering, first), (found) => hasItems(tag, found), bodies)
  const [body, otherwise] = name === 'if' ? [bodies.body, bodies.otherwise] : [bodies.otherwise, bodies.body]
  return [branch(tag, lowerCondition(lowering, tag), body, otherwise)]
}

function lowerTag(lowering: Lowering, tag: Tag): Node[] {
  const { unit } = lowering
  const name = nameOf(tag)
  const [first] = tag.args
  const own = ownHelper(lowering, tag)
  if (isDefinition(unit, tag)) return []
  if (!own && first && name === 'extend') return lowerExtend(lowering, tag, lowerArgument(lowering, first))

  const helper = kitHelper(unit, tag)
  const pushes = !own && ['each', 'with', 'found', 'join'].includes(helper?.block ?? name) && !!first
  const body = lowerParts(pushes ? { unit, pushed: true } : lowering, tag.body ?? [])
  const bodies = { body, otherwise: lowerParts(lowering, tag.otherwise ?? []) }
  const invoked = (): Node[] => {
    const parts = [tag.body && body, tag.otherwise && bodies.otherwise].filter((nodes) => nodes !== undefined)
    return [printResult(lowering, tag, invoke(lowering, tag, own, parts.map(bodyOf)))]
  }
  if (own) return invoked()
  if (first && name === 'block')
    return [{ type: 'Slot', ...spanOf(tag), name: lowerArgument(lowering, first), fallback: body, chained: true }]
  if (tag.body && controls.has(name)) return lowerControl(lowering, tag, bodies)
  if (name && unit.host.offers(name)) return shareBodies(tag, bodies, (shared) => [lowerPartial(lowering, tag, shared)])
  if (name === '@partial-block') {
    const block = call('barsBlock', stack)
    return tag.body ? [branch(tag, block, body, bodies.otherwise)] : printBody(tag, block, partialStack(lowering, tag))
  }
  if (helper && (tag.body || helper.block === 'join')) return lowerKitBlock(lowering, tag, helper, bodies)
  if (tag.body) return invoked()
  return [helper || hasArguments(tag) ? printResult(lowering, tag, lowerCall(lowering, tag)) : lowerName(lowering, tag)]
}

export const lowerParts = (lowering: Lowering, parts: Part[]): Node[] =>
  parts.flatMap((part) => (part.type === 'Text' ? part : lowerTag(lowering, part)))
