import type { Stack } from '../stack/stack.ts'
import type { Fields, Value } from '../value.ts'
import { expose, toChunkBody, type Render } from './body.ts'
import { Chunk, collect, hasKeys, takesChunk, type Setting } from './chunk.ts'
import { ChunkContext } from './context.ts'
import { mapValues } from './map-values.ts'

/** What a tag adds to a plain reference. */
interface Tag extends Omit<Setting, 'call'> {
  bodies?: Record<string, Render> | undefined
  params?: Fields
  /** With no bodies it prints nothing, where a helper's result is printed. */
  isSection?: boolean
  auto?: string | null
  filters?: string[]
}

/**
 * Calls a `(chunk, context, bodies, params)` function. If it writes, all that the tag prints comes back as trusted
 * text. Otherwise its result does, for the compiled code to print or visit.
 */
export const dustCall = (value: Value, stack: Stack, call: Setting['call'], name: string, tag: Tag = {}): unknown => {
  if (!takesChunk(value)) return value
  const { auto = 'h', filters } = tag
  const setting = { call, ...tag }
  const context = new ChunkContext(stack, setting, name)
  const bodies = tag.bodies ? mapValues(tag.bodies, (render) => toChunkBody(render, call)) : null
  const params = tag.params ? mapValues(tag.params, expose) : { auto, filters }
  const [html, result] = collect(setting, (chunk) => {
    const returned = Reflect.apply(value, stack[0], [chunk, context, bodies, params])
    if (returned instanceof Chunk || !chunk.data.length) return returned
    return bodies && (tag.isSection || hasKeys(bodies))
      ? chunk.section(returned, context, bodies, params)
      : chunk.reference(returned, context, auto, Object(params).filters)
  })
  return result instanceof Chunk
    ? { $raw: () => html, $written: dustWritten }
    : dustCall(result, stack, call, name, tag)
}

export const dustWritten = (value: { $written?: unknown } | undefined): boolean => value?.$written === dustWritten

/** With the chunk API, a filter gets the context as its second argument. */
export const dustWithContext =
  (filter: (value: unknown, context: ChunkContext) => unknown, stack: Stack, call: Setting['call'], name: string) =>
  (value: unknown): unknown =>
    filter(value, new ChunkContext(stack, { call }, name))
