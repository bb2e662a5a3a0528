import { isSource, isThenable } from '../pending.ts'
import type { Stack } from '../stack/stack.ts'
import { pipe } from './source.ts'
import type { Task } from './task.ts'
import { when } from './when.ts'

/** A loop whose value may be a promise or a source, and whose items may be promises. */
export const eachPending = (
  task: Task,
  value: unknown,
  stack: Stack,
  frames: (value: unknown, stack: Stack) => Stack[],
  body: (frame: unknown[]) => string,
  otherwise: () => string = () => '',
  rescue?: (error: unknown) => string,
): string =>
  when(
    task,
    value,
    (arrived) => {
      if (isSource(arrived)) return pipe(task, arrived, (item) => body([item, stack]), rescue)
      const visits = frames(arrived, stack)
      const visit = (frame: Stack): string =>
        isThenable(frame[0]) ? when(task, frame[0], (item) => body([item, ...frame.slice(1)]), rescue) : body(frame)
      return visits.length ? visits.map(visit).join('') : otherwise()
    },
    rescue,
  )
