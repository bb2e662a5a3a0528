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
  each: (value: unknown, stack: Stack, body: (frame: Stack) => string, otherwise?: () => string) => string,
  body: (frame: unknown[]) => string,
  otherwise?: () => string,
  rescue?: (error: unknown) => string,
): string =>
  when(
    task,
    value,
    (arrived) => {
      let index = 0
      if (isSource(arrived)) return pipe(task, arrived, (item) => body([item, stack, index++]), rescue)
      const visit = (frame: Stack): string =>
        isThenable(frame[0]) ? when(task, frame[0], (item) => body([item, ...frame.slice(1)]), rescue) : body(frame)
      return each(arrived, stack, visit, otherwise)
    },
    rescue,
  )
