import { branch, call, context, literal, operation, print, spanOf } from '../../compiler/build.ts'
import type { Dialect, Unit } from '../../compiler/dialect.ts'
import { userHelper } from '../../compiler/helpers.ts'
import type { Block, Expression, Node, StackRules } from '../../compiler/ir.ts'
import { each, joined, lowerKitBlock, printResult, within, type Bodies } from './kit-blocks.ts'
import { parse, type Part, type Tag } from './parse.ts'
import {
  hasItems,
  head,
  includePartial,
  invoke,
  kitHelper,
  lowerArgument,
  lowerCall,
  lowerCondition,
  lowerPath,
  nameOf,
  read,
  stack,
} from './values.ts'

interface Lowering {
  unit: Unit
  /** Where `content`, `append` and `prepend` put their blocks. */
  blocks: Block[]
  /** Inside a block, where the stack may hold more than the data. */
  nested: boolean
}

/** `{{name}}`: a value, or a function to call with no arguments. */
function lowerName({ unit, nested }: Lowering, tag: Tag): Node {
  const value = lowerPath(unit, tag.target)
  if (nameOf(tag) === '@partial-block') return branch(tag, value, [print(tag, call(value, stack), false)])
  const path = unit.source.slice(tag.target.start, tag.target.end)
  if (!tag.escape || !unit.settings.escape || unit.settings.mode !== 'string')
    return { ...printResult(unit, tag, invoke(unit, tag)), path }
  const open = call('barsPrintIn', context('printed'), stack, context('call'))
  return {
    ...print(tag, value, true),
    path,
    format: nested ? open : { type: 'Either', closed: call('barsPrint', context('printed'), head), open },
  }
}

function define({ unit, blocks }: Lowering, tag: Tag, keyword: string, body: Node[]): Node[] {
  const [name, mode = literal(keyword)] = tag.args
  if (name?.type !== 'Literal' || mode.type !== 'Literal') {
    return unit.report.fail(
      tag.start,
      'invalid-tag',
      `${keyword} needs a quoted name.`,
      `Write {{#${keyword} "name"}}.`,
    )
  }
  const parent: Node = { type: 'Parent', ...spanOf(tag) }
  const placed = mode.value === 'append' ? [parent, ...body] : mode.value === 'prepend' ? [...body, parent] : body
  blocks.push({ ...spanOf(tag), name: String(name.value), body: placed })
  return []
}

/** The helpers that are part of the language, and become plain branches, loops and imports. */
function lowerControl(
  lowering: Lowering,
  tag: Tag,
  name: string,
  value: Expression,
  bodies: Bodies,
  blocks: Block[],
): Node[] | undefined {
  const { unit } = lowering
  switch (name) {
    case 'block':
      return [{ type: 'Slot', ...spanOf(tag), name: value, fallback: bodies.body, chained: true }]
    case 'extend':
      return [{ ...includePartial(unit, tag, value, []), blocks: { precedence: 'chained', definitions: blocks } }]
    case 'content':
    case 'append':
    case 'prepend':
      return define(lowering, tag, name, bodies.body)
  }
  if (!tag.body) return undefined
  switch (name) {
    case 'if':
      return [branch(tag, lowerCondition(unit, tag), bodies.body, bodies.otherwise)]
    case 'unless':
    case 'not':
      return [branch(tag, lowerCondition(unit, tag), bodies.otherwise, bodies.body)]
    case 'each':
      return each(unit, tag, value, bodies)
    case 'with':
      return within(unit, tag, value, (found) => hasItems(tag, found), bodies)
    default:
      return undefined
  }
}

function lowerTag(lowering: Lowering, tag: Tag): Node[] {
  const { unit } = lowering
  const name = nameOf(tag) ?? ''
  const [first, second] = tag.args
  const inner = { ...lowering, nested: true, blocks: name === 'extend' ? [] : lowering.blocks }
  const bodies = { body: lowerParts(inner, tag.body ?? []), otherwise: lowerParts(inner, tag.otherwise ?? []) }
  const invoked = (): Node[] => [
    printResult(unit, tag, invoke(unit, tag, tag.body && bodies.body, tag.otherwise && bodies.otherwise)),
  ]
  if (userHelper(unit, name)) return invoked()

  const control = first && lowerControl(lowering, tag, name, lowerArgument(unit, first), bodies, inner.blocks)
  if (control) return control
  if (unit.host.offers(name)) {
    const partial = includePartial(unit, tag, literal(name), tag.args, tag.body && bodies.body)
    // The current context comes before the partials, as it does in the original.
    const isData = operation('!==', read(tag.target, 'head', name), literal(undefined))
    return first || tag.body || name in String.prototype
      ? [partial]
      : [branch(tag, isData, [lowerName(lowering, tag)], [partial])]
  }
  const helper = kitHelper(unit, tag)
  if (tag.body) return helper ? lowerKitBlock(unit, tag, helper, bodies) : invoked()
  if (helper?.block === 'join' && second?.type === 'Literal' && /[&<>"']/.test(String(second.value))) {
    return joined(unit, tag, { body: [printResult(unit, tag, head)], otherwise: [] })
  }
  return [helper || first || tag.hash.length ? printResult(unit, tag, lowerCall(unit, tag)) : lowerName(lowering, tag)]
}

const lowerParts = (lowering: Lowering, parts: Part[]): Node[] =>
  parts.flatMap((part) => (part.type === 'Text' ? part : lowerTag(lowering, part)))

const rules: StackRules = {
  match: 'whole-path',
  items: 'barsItems',
  itemsTakeHead: false,
  frames: 'barsFrames',
  open: false,
}

export const handybars: Dialect = {
  extensions: ['.handybars'],
  parse(unit) {
    const definitions: Block[] = []
    const body = lowerParts({ unit, blocks: definitions, nested: false }, parse(unit))
    return { body, stack: rules, blocks: definitions.length ? { precedence: 'chained', definitions } : undefined }
  },
}
