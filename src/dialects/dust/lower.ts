import type { Unit } from '../../compiler/dialect.ts'
import { bind, literal, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Node } from '../../compiler/ir/nodes.ts'
import type { Template } from '../../compiler/ir/template.ts'
import type { Bodies } from './built-ins.ts'
import { lowerHelper } from './helper.ts'
import { call } from './runtime.ts'
import { lowerSection, lowerTest } from './section.ts'
import { nameOf, type Flavour, type Invocation, type Part, type Section } from './syntax.ts'
import {
  globalsOf,
  inContext,
  lookup,
  lowerReference,
  pushedParams,
  resolvedAsText,
  stack,
  type Lowering,
} from './values.ts'

/** A name that is one reference keeps its value, which may be an imported template. */
function lowerName(lowering: Lowering, { name }: Invocation): Expression {
  const [only, second] = name.kind === 'inline' ? name.parts : []
  return resolvedAsText(lowering, only?.type === 'Reference' && !second && !only.filters.length ? only.path : name)
}

function lowerPartial(lowering: Lowering, tag: Invocation): Node {
  const globals = globalsOf(lowering)
  const base: Expression = tag.context
    ? { type: 'List', items: [lookup(tag.context, 'keep'), ...(globals ? [globals] : [])] }
    : stack
  const params = pushedParams(lowering, tag.params)
  const withParams: Expression =
    lowering.flavour.params === 'below' ? call('below', base, params) : { type: 'List', items: [params, base] }
  return {
    type: 'Include',
    ...spanOf(tag),
    name: lowerName(lowering, tag),
    stack: tag.params.size ? withParams : tag.context && base,
  }
}

const lowerSlot = (lowering: Lowering, tag: Section | Invocation, name: Expression, fallback: Node[]): Node[] =>
  bind(tag, 'name', name, (key) =>
    inContext(lowering, tag, [], () => [{ type: 'Slot', ...spanOf(tag), name: key, fallback }]),
  )

function lowerTag(lowering: Lowering, tag: Section): Node[] {
  const name = nameOf(tag.name)
  const main = tag.bodies.get('block')
  if (tag.sigil === '%') {
    const filter = tag.context ? nameOf(tag.context) : 'h'
    if (name === 'esc') return lowerParts({ ...lowering, autoFilter: filter === 's' ? undefined : filter }, main ?? [])
    lowering.unit.report.warn(
      tag.start,
      'invalid-tag',
      `{%${name}} is no pragma, and prints nothing.`,
      'The only one is {%esc}.',
    )
    return []
  }
  if (tag.sigil === '<') {
    if (main) lowering.blocks.push({ ...spanOf(tag), name, body: lowerParts(lowering, main) })
    return []
  }
  // Every body is lowered, printed or not, since the blocks defined in it count. The last definition of a name wins.
  const bodies: Bodies = new Map()
  for (const [key, parts] of tag.bodies) bodies.set(key, lowerParts(lowering, parts))
  const params = [...tag.params.values()]
  switch (tag.sigil) {
    case '+':
      return lowerSlot(lowering, tag, literal(name), bodies.get('block') ?? [])
    case '@':
      return inContext(lowering, tag, params, (inner) => lowerHelper(inner, tag, bodies))
    case '#':
      return inContext(lowering, tag, [tag.name, ...params], (inner) => lowerSection(inner, tag, bodies))
    default:
      return inContext(lowering, tag, [tag.name], (inner) => lowerTest(inner, tag, bodies))
  }
}

function lowerPart(lowering: Lowering, part: Part): Node | Node[] {
  switch (part.type) {
    case 'Text':
      return part
    case 'Reference':
      return lowerReference(lowering, part)
    case 'Partial':
      return lowerPartial(lowering, part)
    case 'Block':
      return lowerSlot(lowering, part, lowerName(lowering, part), [])
    case 'Section':
      return lowerTag(lowering, part)
  }
}

function lowerParts(lowering: Lowering, parts: Part[]): Node[] {
  const nodes: Node[] = []
  for (const part of parts) {
    const lowered = lowerPart(lowering, part)
    if (Array.isArray(lowered)) for (const node of lowered) nodes.push(node)
    else nodes.push(lowered)
  }
  return nodes
}

export function lower(unit: Unit, flavour: Flavour, parts: Part[]): Template {
  const lowering: Lowering = { unit, flavour, blocks: [], autoFilter: unit.settings.escape ? 'h' : undefined }
  const body = lowerParts(lowering, parts)
  return {
    body,
    stack: {
      match: 'first-key',
      each: 'dustEach',
      objects: 'context',
      enter: unit.settings.chunkHelpers && 'dustEnter',
    },
    blocks: lowering.blocks.length ? { precedence: 'nearest', definitions: lowering.blocks } : undefined,
  }
}
