import type { Unit } from '../../compiler/dialect.ts'
import { bind, branch, spanOf } from '../../compiler/ir/build.ts'
import type { Expression } from '../../compiler/ir/expressions.ts'
import type { Block, Node } from '../../compiler/ir/nodes.ts'
import { userHelper } from '../../compiler/link/helpers.ts'
import { checkNesting } from '../shared/limits.ts'
import { kitHelper } from './kit-calls.ts'
import { bodyOf, hasArguments, nameOf, printBody, stack } from './lowering.ts'
import type { Part, Tag } from './parse.ts'
import { includePartial } from './partials.ts'
import { lowerParts } from './tags.ts'

/** Puts parts under the conditions, loops and contexts that stand around a definition. */
type Enclose = (parts: Part[]) => Part[]

interface Definition {
  tag: Tag
  enclose: Enclose | undefined
}

const isBuiltIn = (unit: Unit, tag: Tag, ...names: string[]): boolean =>
  tag.args.length > 0 && names.includes(nameOf(tag)) && !userHelper(unit, nameOf(tag))

export const isDefinition = (unit: Unit, tag: Tag): boolean =>
  !!tag.body && isBuiltIn(unit, tag, 'content', 'append', 'prepend')

/** The block as one that only decides whether, and in what context, its parts render. Others could print anything. */
function asEnclosure(unit: Unit, tag: Tag): Tag | undefined {
  const form = kitHelper(unit, tag)?.block
  if (form) return form === 'text' || form === 'none' || form === 'join' ? undefined : tag
  if (isBuiltIn(unit, tag, 'if', 'each', 'with')) return tag
  const isProperty = !hasArguments(tag) && !userHelper(unit, nameOf(tag)) && !unit.host.offers(nameOf(tag))
  return isProperty ? { ...tag, target: { ...tag.target, keys: ['if'] }, args: [tag.target] } : undefined
}

function findDefinitions(unit: Unit, parts: Part[] = [], enclose?: Enclose): Definition[] {
  return parts.flatMap((tag) => {
    if (tag.type === 'Text' || !tag.body || isBuiltIn(unit, tag, 'extend')) return []
    const around = asEnclosure(unit, tag)
    const inner = (['body', 'otherwise'] as const).flatMap((side) => {
      const outer: Enclose = enclose ?? ((inside) => inside)
      const nested: Enclose | undefined =
        around && ((inside) => outer([{ ...around, body: [], otherwise: undefined, [side]: inside }]))
      return findDefinitions(unit, tag[side], nested ?? enclose)
    })
    return isDefinition(unit, tag) ? [{ tag, enclose }, ...inner] : inner
  })
}

function readDefinition({ report }: Unit, tag: Tag): { name: string; mode: unknown } {
  const keyword = nameOf(tag)
  const [name, mode] = tag.args
  if (name?.type !== 'Literal')
    return report.fail(tag.start, 'invalid-tag', `${keyword} needs a quoted name.`, `Write {{#${keyword} "name"}}.`)
  if (!mode || keyword !== 'content') return { name: String(name.value), mode: keyword }
  if (mode.type === 'Literal' && ['replace', 'append', 'prepend'].includes(String(mode.value)))
    return { name: String(name.value), mode: mode.value }
  const fix = 'Write "replace", "append" or "prepend", or leave it out.'
  return report.fail(tag.start, 'invalid-tag', 'The second argument of content is not a known mode.', fix)
}

/** One block for each name that the parts define. Of its definitions, the last that is reached holds. */
export function lowerDefinitions(unit: Unit, parts: Part[] | undefined): Block[] {
  const blocks = new Map<string, Block & { depth: number }>()
  for (const { tag, enclose } of findDefinitions(unit, parts)) {
    const { name, mode } = readDefinition(unit, tag)
    const parent: Node = { type: 'Parent', ...spanOf(tag) }
    const own = lowerParts(unit, enclose?.(tag.body ?? []) ?? tag.body ?? [])
    const withParent = mode === 'append' ? [parent, ...own] : mode === 'prepend' ? [...own, parent] : own
    const earlier = blocks.get(name) ?? { body: [parent], depth: 0 }
    // For `{{#if a}}{{#content "x"}}`, this is `{{#if a}}1{{/if}}`, whose output tells whether the definition is reached.
    const probe = enclose && lowerParts(unit, enclose([{ type: 'Text', ...spanOf(tag), value: '1' }]))
    const body = probe ? [branch(tag, { type: 'Capture', body: probe }, withParent, earlier.body)] : withParent
    const depth = probe ? earlier.depth + 1 : 0
    checkNesting(unit.report, depth, tag.start)
    blocks.set(name, { ...spanOf(tag), name, body, depth })
  }
  return [...blocks.values()]
}

/** The blocks see the contexts of the page, not those that the layout has around its slots. */
export const lowerExtend = (unit: Unit, tag: Tag, layout: Expression): Node[] =>
  bind(tag, 'page', stack, (page) => {
    const definitions = lowerDefinitions(unit, tag.body).map((block) => ({
      ...block,
      body: printBody(block, bodyOf(block.body), page),
    }))
    return [{ ...includePartial(unit, { ...tag, args: [] }, layout), blocks: { precedence: 'chained', definitions } }]
  })
