import type { Unit } from '../../compiler/dialect.ts'
import { branch, spanOf } from '../../compiler/ir/build.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import { invoke, lowerCall, lowerName, ownHelper } from './calls.ts'
import { lowerEach, lowerWith } from './contexts.ts'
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
} from './lowering.ts'
import type { Part, Tag } from './parse.ts'
import { lowerPartial, partialStack } from './partials.ts'
import { call } from './runtime.ts'
import { lowerArgument, lowerCondition } from './values.ts'

const controls = new Set(['if', 'unless', 'not', 'each', 'with'])

/** The blocks that are part of the language, and become plain branches and loops. */
function lowerControl(unit: Unit, tag: Tag, bodies: Bodies): Node[] {
  const name = nameOf(tag)
  const [first] = tag.args
  if (!first) {
    unit.report.error(tag.start, 'invalid-tag', `${name} needs an argument.`, `Write {{#${name} value}}.`)
    return []
  }
  if (name === 'each') return lowerEach(unit, tag, lowerArgument(unit, first), bodies)
  if (name === 'with') return lowerWith(unit, tag, lowerArgument(unit, first), (found) => hasItems(tag, found), bodies)
  const [body, otherwise] = name === 'if' ? [bodies.body, bodies.otherwise] : [bodies.otherwise, bodies.body]
  return [branch(tag, lowerCondition(unit, tag), body, otherwise)]
}

function lowerTag(unit: Unit, tag: Tag): Node[] {
  const name = nameOf(tag)
  const [first] = tag.args
  const own = ownHelper(unit, tag)
  if (isDefinition(unit, tag)) return []
  if (!own && first && name === 'extend') return lowerExtend(unit, tag, lowerArgument(unit, first))

  const helper = kitHelper(unit, tag)
  const body = lowerParts(unit, tag.body ?? [])
  const bodies = { body, otherwise: lowerParts(unit, tag.otherwise ?? []) }
  const invoked = (): Node[] => {
    const parts = [tag.body && body, tag.otherwise && bodies.otherwise].filter((nodes) => nodes !== undefined)
    return [printResult(unit, tag, invoke(unit, tag, own, parts.map(bodyOf)))]
  }
  if (own) return invoked()
  if (first && name === 'block')
    return [{ type: 'Slot', ...spanOf(tag), name: lowerArgument(unit, first), fallback: body, chained: true }]
  if (tag.body && controls.has(name)) return lowerControl(unit, tag, bodies)
  if (name && unit.host.offers(name))
    return shareBodies(tag, bodies, (shared) => [lowerPartial(unit, tag, shared, body)])
  if (name === '@partial-block') {
    const block = call('barsBlock', stack)
    return tag.body
      ? [branch(tag, block, body, bodies.otherwise)]
      : printBody(tag, block, partialStack(unit, tag), name)
  }
  if (helper && (tag.body || helper.block === 'join')) return lowerKitBlock(unit, tag, helper, bodies)
  if (tag.body) return invoked()
  return [helper || hasArguments(tag) ? printResult(unit, tag, lowerCall(unit, tag)) : lowerName(unit, tag)]
}

export const lowerParts = (unit: Unit, parts: Part[]): Node[] =>
  parts.flatMap((part) => (part.type === 'Text' ? part : lowerTag(unit, part)))
