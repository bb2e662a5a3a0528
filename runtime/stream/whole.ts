import { isSource } from '../pending.ts'
import { printPending } from './print.ts'
import { settle, type Task } from './task.ts'
import { when } from './when.ts'

/** `printPending` where a value is escaped for its place, which chunks that are harmless alone could get past together. */
export const printWhole = (task: Task, value: unknown, format: (value: unknown) => unknown): string =>
  when(task, value, (arrived) =>
    isSource(arrived)
      ? when(
          task,
          settle(
            task,
            printPending(task, arrived, (chunk) => chunk ?? ''),
          ),
          format,
        )
      : format(arrived),
  )
