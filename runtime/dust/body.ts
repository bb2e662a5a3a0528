import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'
import { collect, type Chunk, type Setting } from './chunk.ts'
import { ChunkContext } from './context.ts'
import { dustEnter } from './frames.ts'

export type ChunkBody = (chunk: Chunk, context: ChunkContext) => Chunk

export type ChunkBodies = Record<string, ChunkBody | undefined>

/** A body, a block or a quoted parameter as it is compiled. */
export type Render = (stack: Stack, call?: unknown) => string

/** The chunk's `call`, with the blocks that `shiftBlocks` has added to the context. */
export const callFor = (setting: Setting, context: ChunkContext): unknown =>
  (context.blocks ?? []).flatMap(Object.entries).reduce(
    (call, [name, body]) => ({
      ...call,
      [`$${name}`]: (stack: Stack) =>
        collect(setting, (chunk) =>
          body(chunk, new ChunkContext(stack, setting, context.templateName, context.blocks)),
        )[0],
    }),
    setting.call,
  )

/** `__dustBody` is what dustjs's `isTemplateFn` looks for. */
export const toChunkBody = (render: Render, call?: Setting['call']): ChunkBody =>
  Object.assign(
    (chunk: Chunk, context: ChunkContext) =>
      chunk.write(render(dustEnter(context), callFor({ ...chunk.setting, call }, context))),
    { __dustBody: true },
  )

/** A quoted parameter reaches a chunk function as a body. */
export const expose = (value: Value): unknown => (isDeferredParam(value) ? toChunkBody(value.$raw) : value)
