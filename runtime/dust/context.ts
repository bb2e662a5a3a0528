import { find } from '../stack/find.ts'
import { bound } from '../stack/functions.ts'
import { isDeferredParam } from '../stack/deferred-param.ts'
import { member } from '../stack/member.ts'
import type { Stack } from '../stack/stack.ts'
import type { Task } from '../stream/task.ts'
import type { Fields, Value } from '../value.ts'
import { collect, isChunk, type ChunkBody } from './chunk.ts'
import { dustPosition } from './position.ts'

interface Frame {
  head: unknown
  tail: Frame | undefined
  index: number | undefined
  of: number | undefined
}

/** Dust's context object. */
export interface ChunkContext {
  stack: Frame
  /** A dotted path or a list of keys. A leading dot, or `current`, keeps to the current context. */
  get(path: string | string[], current?: boolean): unknown
  current(): unknown
  push(head: unknown, index?: number, length?: number): ChunkContext
  rebase(head: unknown): ChunkContext
  /** Renders a quoted parameter, calls a function, and returns anything else as it is. */
  resolve(value: unknown): unknown
  /** The stack in the form that compiled bodies take. */
  frames: Stack
}

const describe = ([head, tail, index, of]: Stack): Frame => ({
  head,
  index,
  of,
  get tail() {
    return tail && describe(tail)
  },
})

export const toChunkBody =
  (render: (stack: Stack) => string): ChunkBody =>
  (chunk, context) =>
    chunk.write(render(context.frames))

/** A quoted parameter reaches a chunk function as a body. */
const expose = (value: Value): unknown => (isDeferredParam(value) ? toChunkBody(value.$raw) : value)

export const createContext = (stack: Stack, task: Task | undefined): ChunkContext => {
  const context: ChunkContext = {
    frames: stack,
    stack: describe(stack),
    current: () => stack[0],
    get(path, current = path[0] === '.') {
      const keys = typeof path == 'string' ? path.split('.').filter(Boolean) : path
      const [first = ''] = keys
      if (!current && (first == '$idx' || first == '$len')) return dustPosition(stack, first)
      let owner: Value
      let value = current ? stack[0] : find(stack, first)
      for (const key of keys) {
        owner = value
        value &&= key in {} ? member(value, key) : Object(value)[key]
      }
      return expose(bound(value, owner))
    },
    push: (head: Value, index, length) =>
      head === undefined ? context : createContext([head, stack, index, length], task),
    rebase: (head: Value) => createContext([head], task),
    resolve(value) {
      if (typeof value != 'function') return value
      const [html, result] = collect(task, (chunk) => value(chunk, context))
      return isChunk(result) ? html : result
    },
  }
  return context
}

const mapValues = <From>(object: Record<string, From>, map: (value: From) => unknown): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]))

/** Calls a `(chunk, context, bodies, params)` function. What it writes comes back as trusted text. */
export const dustChunk = (
  value: Value,
  stack: Stack,
  call: { task?: Task } | undefined,
  bodies?: Record<string, (stack: Stack) => string>,
  params: Fields = {},
): unknown => {
  if (typeof value != 'function' || value.$raw) return value
  const [html, result] = collect(call?.task, (chunk) =>
    value(
      chunk,
      createContext(stack, call?.task),
      bodies ? mapValues(bodies, toChunkBody) : null,
      mapValues(params, expose),
    ),
  )
  if (isChunk(result)) return { $raw: () => html, $written: isChunk }
  return typeof result == 'function' ? dustChunk(result, stack, call, bodies, params) : result
}

export const dustWritten = (value: { $written?: unknown } | undefined): boolean => value?.$written === isChunk
