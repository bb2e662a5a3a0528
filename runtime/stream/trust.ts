import { raw } from '../raw.ts'
import { printPending } from './print.ts'
import type { Task } from './task.ts'

/** `raw` for what an imported template returns, which may be a promise or a stream. */
export const rawPending =
  ({ task }: { task: Task }) =>
  (html: unknown): unknown =>
    raw(printPending(task, html, String))
