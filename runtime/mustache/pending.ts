import { printPending } from '../stream/print.ts'
import type { Task } from '../stream/task.ts'
import type { Value } from '../value.ts'
import { isLambda, type Render } from './lambda.ts'

/** An imported template or a lambda may give its HTML as a promise or a stream. */
export const mustachePending = (html: unknown, { task }: { task: Task }): string =>
  printPending(task, html, (arrived) => '' + (arrived ?? ''))

export const mustacheLambdaPending = (value: Value, call: { task: Task }): unknown =>
  isLambda(value)
    ? function (this: unknown, text: string, render: Render) {
        return mustachePending(value.call(this, text, render), call)
      }
    : value
