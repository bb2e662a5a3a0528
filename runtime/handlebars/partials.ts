import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { createFrame, type Frame, type HandlebarsCall } from './frames.ts'
import type { HandlebarsBody } from './options.ts'
import { hbsRead } from './read.ts'

type Partial = (context: Value, call: HandlebarsCall) => string

/** An inline partial, or a block of another language. */
export type Block = (stack: Stack, call: HandlebarsCall) => string

/** Renders the inline partial that is in view under the name, or else the file. */
export const hbsPartial = (
  block: Block | undefined,
  partial: Partial,
  context: Value,
  outer: HandlebarsCall | undefined,
  data: Frame,
  contexts?: Stack,
): string => {
  let call = outer
  if (!call?.partial || call.data !== data || call.contexts !== contexts) {
    // Our own keys come first, so that engines see one shape.
    call = { partial: true, data, contexts, ...outer }
    call.data = data
    call.contexts = contexts
  }
  return block ? block([context], call) : partial(context, call)
}

/** The partial that a subexpression gives or names. `fallback` is the block of `{{#> (name)}}`. */
export const hbsChoose = (
  table: Record<string, Partial>,
  call: Record<string, Block> | undefined,
  value: unknown,
  location: string,
  fallback?: Partial,
): unknown => {
  if (typeof value == 'function') return value
  const name = `${value || undefined}`
  const block = call?.[`$${name}`]
  if (block) return (context: Value, inner: HandlebarsCall) => block([context], inner)
  const partial = Object.hasOwn(table, name) ? table[name] : fallback
  if (partial) return partial
  throw new Error(`${location}: The partial ${name} could not be found (see the partials option)`)
}

/** The variables for a partial that is given a block. Inside the block, `@partial-block` is what it was outside. */
export const hbsBlockFrame = (outer: Frame, body: HandlebarsBody): Frame => {
  const [frame, before] = [createFrame(outer), outer['partial-block']]
  frame['partial-block'] = (context: unknown, options?: { data?: Frame }): string =>
    body(context, { data: Object.assign(createFrame(options?.data), { 'partial-block': before }) })
  return frame
}

/** The context of `{{> name key=value}}`. The getters and methods of a class still run on their own object. */
export const hbsMerge = (context: Value, hash: object): object => {
  const merged = { __proto__: Object.prototype, ...Object(context), ...hash }
  const prototype = typeof context == 'object' && context && !Array.isArray(context) && Object.getPrototypeOf(context)
  if (!prototype || !Object.getPrototypeOf(prototype)) return merged
  const get = (plain: object, key: string | symbol): unknown =>
    typeof key == 'string' && key != 'toHTML' && !(key in plain) ? hbsRead(context, key) : Reflect.get(plain, key)
  return Object.setPrototypeOf(merged, new Proxy({}, { get, has: (_, key) => key in Object(context) }))
}

/** Indents each line, those that data brings too. */
export const hbsIndent = (html: string, indent: string): string => {
  let indented = ''
  for (let from = 0; from < html.length;)
    indented += indent + html.slice(from, (from = html.indexOf('\n', from) + 1 || html.length))
  return indented
}
