import { flow } from '../stream/flow.ts'
import { mark, read, settle, type Task } from '../stream/task.ts'
import type { ChunkContext } from './context.ts'

export type ChunkBody = (chunk: Chunk, context: ChunkContext) => Chunk

type Tap = (html: string) => string

/** Dust's output object. What is written to it is HTML. */
export interface Chunk {
  write(html: unknown): Chunk
  render(body: ChunkBody, context: ChunkContext): Chunk
  /** Keeps a place in the output for a branch, which the callback must end, now or later. */
  map(callback: (branch: Chunk) => void): Chunk
  end(html?: unknown): Chunk
  setError(error: unknown): Chunk
  tap(tap: Tap): Chunk
  untap(): Chunk
  capture(body: ChunkBody, context: ChunkContext, callback: (html: string, branch: Chunk) => void): Chunk
}

interface Sink {
  write(html: string): void
  end?(): void
}

const chunks = /* @__PURE__ */ new WeakSet<object>()

export const isChunk = (value: unknown): boolean => chunks.has(Object(value))

/** What `write` puts into a new chunk, and what it returns. */
export const collect = <Result>(task: Task | undefined, write: (chunk: Chunk) => Result): [string, Result] => {
  let html = ''
  const result = write(createChunk(task, { write: (text) => void (html += text) }, []))
  return [html, result]
}

const branch = (task: Task | undefined, taps: Tap[], callback: (branch: Chunk) => void): string => {
  let html = ''
  let ended = false
  const sink: Sink = { write: (text) => void (html += text), end: () => void (ended = true) }
  callback(createChunk(task, sink, taps))
  if (ended) return html
  if (!task) throw new Error('A chunk is still open when the template returns. Import it with ?async or ?stream.')
  return flow(task, (write) => new Promise((end) => void Object.assign(sink, { write, end }).write(html)))
}

const createChunk = (task: Task | undefined, sink: Sink, inherited: Tap[]): Chunk => {
  let taps = inherited
  const chunk: Chunk = {
    write(value) {
      const [html, active] = [`${value ?? ''}`, taps]
      const tapped = (text: string): string => active.reduce((result, tap) => tap(result), text)
      if (!active.length || !task || !html.includes(task.secret)) sink.write(tapped(html))
      else {
        sink.write(
          mark(task, async function* () {
            for await (const piece of read(task, html)) yield tapped(piece)
          }),
        )
      }
      return chunk
    },
    render: (body, context) => body(chunk, context),
    map: (callback) => (sink.write(branch(task, taps, callback)), chunk),
    end(html) {
      if (html) chunk.write(html)
      sink.end?.()
      return chunk
    },
    setError(error) {
      if (!task) throw error
      task.fail(error)
      return chunk
    },
    tap: (tap) => ((taps = [tap, ...taps]), chunk),
    untap: () => ((taps = taps.slice(1)), chunk),
    capture: (body, context, callback) =>
      chunk.map((inner) => {
        const [marked] = collect(task, (captured) => body(captured, context))
        const html = task ? settle(task, marked) : marked
        if (typeof html == 'string') callback(html, inner)
        else html.then((text) => callback(text, inner)).catch(inner.setError)
      }),
  }
  chunks.add(chunk)
  return chunk
}
