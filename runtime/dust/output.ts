import { flow } from '../stream/flow.ts'
import { mark, read, type Task } from '../stream/task.ts'

export type Tap = (html: string) => string

/** The pending parts of the HTML are tapped as they arrive. */
export const tapped = (task: Task | undefined, html: string, taps: Tap[]): string => {
  const apply = (text: string): string => taps.reduce((result, tap) => tap(result), text)
  if (!taps.length || !task || !html.includes(task.secret)) return apply(html)
  return mark(task, async function* () {
    for await (const piece of read(task, html)) yield apply(piece)
  })
}

export const needTask = (task: Task | undefined, what: string): Task => {
  if (!task) throw new Error(`${what} when the template returns. Import it with ?async or ?stream.`)
  return task
}

export interface Sink {
  write(html: string): void
  end(): void
}

/** Keeps a place for a branch that is still open, and hands over where its output is to go from now on. */
export const keepOpen = (task: Task | undefined, connect: (sink: Sink) => void): string =>
  flow(needTask(task, 'A chunk is still open'), (write) => new Promise((end) => connect({ write, end })))
