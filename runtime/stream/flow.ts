import { isSource } from '../pending.ts'
import { follow } from './source.ts'
import { ignore, mark, type Task } from './task.ts'

type Pace = (items: Iterable<unknown> | AsyncIterable<unknown>) => AsyncIterable<unknown>

/**
 * Runs code that awaits, passing on what it writes as it goes. `pace` wraps the subject of a `for await`, so that the
 * loop waits for the reader and ends with the render.
 */
export const flow = (task: Task, run: (write: (html: unknown) => void, pace: Pace) => Promise<void>): string => {
  let written = ''
  let done = false
  let wakeReader = ignore
  const loops: (() => void)[] = []
  const wakeLoops = (): void => loops.splice(0).forEach((wake) => wake())
  task.open.add(wakeLoops)

  const finished = run(
    (html) => {
      written += html
      wakeReader()
    },
    async function* (items) {
      for await (const item of isSource(items) ? follow(task, items, ignore) : items) {
        yield item
        if (written && !task.stopped) await new Promise<void>((wake) => loops.push(wake))
        if (task.stopped) return
      }
    },
  )
  finished.then(() => {
    done = true
    task.open.delete(wakeLoops)
    wakeReader()
  }, task.fail)

  return mark(task, async function* () {
    while (written || !done) {
      const html = written
      written = ''
      if (html) yield html
      else await new Promise<void>((wake) => ((wakeReader = wake), wakeLoops()))
    }
  })
}
