import { isSource, type EventStream } from '../pending.ts'
import { listen, type Cursor } from './events.ts'
import { ignore, mark, read, type Task } from './task.ts'

type Source = AsyncIterable<unknown> | ReadableStream | EventStream

type Listen = (event: 'error', listener: (error: unknown) => void) => void

/** A Node stream, whose failure ends the process unless something listens for it. */
export const isEmitter = (value: unknown): value is { on: Listen; off: Listen } =>
  isSource(value) && 'on' in value && 'off' in value

/** An iterator's `return` waits for a read in progress, so streams are closed through their own methods. */
const openSource = (source: Source): Cursor => {
  if ('getReader' in source) {
    const reader = source.getReader()
    return { next: () => reader.read(), close: () => void reader.cancel().catch(ignore) }
  }
  if (!(Symbol.asyncIterator in source)) return listen(source)
  const iterator = source[Symbol.asyncIterator]()
  return {
    next: async () => iterator.next(),
    close() {
      if ('destroy' in source && typeof source.destroy == 'function') source.destroy()
      void (async () => iterator.return?.())().catch(ignore)
    },
  }
}

/** Closes a source that arrived after its render had ended. */
export const discard = (value: unknown): void => {
  if (isSource(value)) openSource(value).close()
}

/** Registers the source with the task and asks for its first item, so that sources start side by side. */
export const follow = (task: Task, source: Source, onEarlyError: (error: unknown) => void): AsyncIterable<unknown> => {
  const cursor = openSource(source)
  if (task.stopped) cursor.close()
  else task.open.add(cursor.close)
  const first = cursor.next()
  first.catch(onEarlyError)
  if (isEmitter(source)) source.on('error', onEarlyError)
  return (async function* () {
    let step = await first
    try {
      for (; !step.done && !task.stopped; step = await cursor.next()) yield step.value
    } finally {
      if (task.open.delete(cursor.close) && !step.done) cursor.close()
    }
  })()
}

/** Bytes are decoded this many at a time, so that little is alive at each collection and the heap stays small. */
const slice = 8192

/** Renders each item as the reader asks for it. Bytes are UTF-8, and a character may span two chunks. */
export const pipe = (
  task: Task,
  source: Source,
  render: (item: unknown) => string,
  rescue?: (error: unknown) => string,
): string => {
  const items = follow(task, source, rescue ? ignore : task.fail)
  async function* decoded(): AsyncGenerator<() => string> {
    const decoder = new TextDecoder()
    try {
      for await (const item of items) {
        if (!(item instanceof Uint8Array)) yield () => render(item)
        else
          for (let at = 0; at < item.length;)
            yield* text(decoder.decode(item.subarray(at, (at += slice)), { stream: true }))
      }
      yield* text(decoder.decode())
    } catch (error) {
      if (!rescue) throw error
      yield () => rescue(error)
    }
  }
  const text = (piece: string): (() => string)[] => (piece ? [() => render(piece)] : [])
  return mark(task, async function* () {
    for await (const html of decoded()) yield* read(task, html(), true)
  })
}
