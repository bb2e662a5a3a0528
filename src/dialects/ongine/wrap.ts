import { literal } from '../../compiler/ir/build.ts'
import type { Span } from '../../compiler/ir/nodes.ts'
import type { Json, JsonObject } from '../shared/json.ts'
import { spanIn, type Context, type File } from './context.ts'
import { valueOf, warn } from './fields.ts'
import { enter, findFile, parseFile, pathIn, countSize, type FoundFile } from './files.ts'
import { lowerRoot } from './node.ts'
import type { Options } from './options.ts'
import { createOutput, write } from './output.ts'

/** The block in which a page reaches an imported wrap. */
const blockName = 'wrapped'

/** `shaped`: the wrap node is in a loop or under options, so the page must be compiled into the wrap, not given to it. */
export function findWrapNode(json: Json | undefined): 'plain' | 'shaped' | undefined {
  if (!json || json.kind === 'scalar') return undefined
  if (json.kind === 'array') {
    const found = json.items.map(findWrapNode)
    return found.includes('shaped') ? 'shaped' : found.find(Boolean)
  }
  const api = valueOf(json.fields.get('api'))
  const found = api === 'wrap' ? 'plain' : findWrapNode(json.fields.get('in'))
  return found && (json.fields.has('options') || api === 'each' || api === 'repeat' ? 'shaped' : found)
}

export function lowerWrapNode(context: Context, node: JsonObject): void {
  if (context.wrapped) context.wrapped.lower(context)
  else write(context, { type: 'Slot', ...spanIn(context, node), name: literal(blockName), fallback: [] })
}

function importWrap(context: Context, span: Span, name: string, page: Json | undefined): void {
  const output = createOutput()
  lowerRoot({ ...context, output }, page)
  const definitions = [{ ...span, name: blockName, body: output.nodes }]
  write(context, { type: 'Include', ...span, name: literal(name), blocks: { precedence: 'derived', definitions } })
}

function lowerInWrap(context: Context, span: Span, file: File, wrap: Json | undefined, page: Json | undefined): void {
  let isPlaced = false
  const lower = (inner: Context): void => {
    isPlaced = true
    countSize(context, span, context.file)
    lowerRoot({ ...inner, file: context.file, chain: context.chain, anchor: undefined, wrapped: undefined }, page)
  }
  lowerRoot({ ...enter(context, span, file), wrapped: { lower, isInInlay: !findWrapNode(wrap) } }, wrap)
  if (!isPlaced)
    warn(
      context,
      span,
      `${file.label} has no wrap node, so this page is never printed.`,
      'Add { "api": "wrap" } to it.',
    )
}

/** The page's own `extension` may be meant for its inlays alone. */
function findWrap(context: Context, options: Options, name: string): FoundFile | undefined {
  const found = findFile({ ...context, options }, options.wraps, name)
  return found ?? findFile(context, options.wraps, name)
}

/** `options` are those of the page's outermost node. They choose the wrap, but do not hold inside it. */
export function lowerWrapped(context: Context, options: Options, page: Json | undefined): void {
  if (options.wrap === false) return lowerRoot(context, page)
  const name = options.wrap ?? options.defaultWrap
  const found = findWrap(context, options, name)
  const path = found?.name ?? pathIn(options.wraps, name, options.extension)
  const span = { start: page?.start ?? 0, end: page?.end ?? 0 }
  if (found?.file?.id === context.file.id) return lowerRoot(context, page)
  if (!found?.file) {
    const isWanted = options.wrap !== undefined || context.compilation.unit.host.offers(path)
    return isWanted ? importWrap(context, span, path, page) : lowerRoot(context, page)
  }
  if (!found.sharesStack && !found.isForeign) return importWrap(context, span, path, page)
  const wrap = parseFile(found.file)
  const isPretty = context.options.pretty || found.file.mayBePretty || context.file.mayBePretty
  if (!found.isForeign && !isPretty && findWrapNode(wrap) === 'plain') importWrap(context, span, path, page)
  else lowerInWrap(context, span, found.file, wrap, page)
}
