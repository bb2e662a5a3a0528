/** HTML that is not there yet. What it yields may hold marks of its own. */
export type Part = () => AsyncIterable<string>

/**
 * One render with pending values. Templates still build strings; a pending value leaves a mark in them, which `read`
 * replaces. So a promise can stand wherever a string can: in a callback, a helper's body or markup inside an expression.
 */
export interface Task {
  /** Starts every mark. Random, so that data cannot hold it, and all digits, so that changing case keeps it. */
  secret: string
  parts: Map<number, Part>
  count: number
  stopped: boolean
  /** How to stop each source that is still open. */
  open: Set<() => void>
  fail(error: unknown): void
}

export const ignore = (): void => {}

export const createTask = (onError: (error: unknown) => void): Task => {
  const task: Task = {
    secret: crypto.getRandomValues(new Uint32Array(3)).join(''),
    parts: new Map(),
    count: 0,
    stopped: false,
    open: new Set(),
    fail(error) {
      if (task.stopped) return
      stop(task)
      onError(error)
    },
  }
  return task
}

export const stop = (task: Task): void => {
  task.stopped = true
  for (const close of task.open) close()
  task.open.clear()
}

export const mark = (task: Task, part: Part): string => {
  task.parts.set(++task.count, part)
  return `${task.secret}${task.count}_`
}

/** A failure ends the render at once, however much is still to be read before this place. */
export const defer = (task: Task, html: Promise<string>): string => {
  html.catch(task.fail)
  return mark(task, async function* () {
    yield await html
  })
}

/** The finished text, piece by piece. With `once`, parts are forgotten as they are read, which a long stream needs. */
export async function* read(task: Task, html: string, once?: boolean): AsyncGenerator<string> {
  const [first, ...marked] = html.split(task.secret)
  if (first) yield first
  for (const piece of marked) {
    const id = parseInt(piece)
    const part = task.parts.get(id)
    if (once) task.parts.delete(id)
    if (part) for await (const inner of part()) yield* read(task, inner, once)
    const text = piece.slice(piece.indexOf('_') + 1)
    if (text) yield text
  }
}

/** The finished text as a whole: at once if nothing in it is pending. */
export const settle = (task: Task, html: string): string | Promise<string> => {
  if (!html.includes(task.secret)) return html
  return (async () => {
    let text = ''
    for await (const piece of read(task, html)) text += piece
    return text
  })()
}
