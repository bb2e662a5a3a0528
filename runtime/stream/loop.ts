import { isSource } from '../pending.ts'
import { pipe } from './source.ts'
import { mark, read, type Task } from './task.ts'
import { when } from './when.ts'

/** How much is known of a stream's length: `Infinity` until its end has been seen. */
type Sized = { length: number }

/** A loop with no stack, whose value may be a promise or a source, and whose items may be promises. */
export const loopPending = (
  task: Task,
  value: unknown,
  toArray: (value: Record<string, unknown> | undefined) => unknown[],
  body: (item: unknown, index: number, array: Sized) => string,
  otherwise?: () => string,
  looksAhead?: boolean,
): string =>
  when(task, value, (arrived) => {
    if (!isSource(arrived)) {
      const array = toArray(arrived && typeof arrived == 'object' ? Object(arrived) : undefined)
      if (!array.length) return otherwise?.() ?? ''
      return array.reduce<string>((html, item, index) => html + when(task, item, (it) => body(it, index, array)), '')
    }
    let count = 0
    let held: unknown
    const endless = { length: Infinity }
    const items = pipe(task, arrived, (item) => {
      if (!looksAhead) return body(item, count++, endless)
      const before = held
      held = item
      return count++ ? body(before, count - 2, endless) : ''
    })
    const end = mark(task, async function* () {
      yield* read(task, !count ? (otherwise?.() ?? '') : looksAhead ? body(held, count - 1, { length: count }) : '')
    })
    return items + end
  })
