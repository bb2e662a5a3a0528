import { isSource } from '../pending.ts'
import { pipe } from './source.ts'
import type { Task } from './task.ts'
import { when } from './when.ts'

/** Prints a value, a promise of one, or each chunk of a source. */
export const printPending = (task: Task, value: unknown, format: (value: unknown) => unknown): string =>
  when(task, value, (arrived) =>
    isSource(arrived) ? pipe(task, arrived, (chunk) => printPending(task, chunk, format)) : format(arrived),
  )
