import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Stack } from '../stack/stack.ts'
import { settle, type Task } from '../stream/task.ts'
import { lift } from '../stream/when.ts'
import type { Value } from '../value.ts'

/** A helper's parameter may name a quoted parameter of a section or partial around it. */
export const dustResolve = (value: Value, stack: Stack): Value => (isDeferredParam(value) ? value.$raw(stack) : value)

/** The same where its text may hold pending values. `finish` gets the whole text. */
export const dustResolvePending = (
  value: Value,
  stack: Stack,
  { task }: { task: Task },
  finish = (html: unknown) => html,
): unknown => (isDeferredParam(value) ? lift([settle(task, value.$raw(stack))], finish) : value)
