import { isDeferredParam } from '../stack/deferred-param.ts'
import type { Stack } from '../stack/stack.ts'
import { settle, type Task } from '../stream/task.ts'
import { lift } from '../stream/when.ts'
import { unescape } from '../unescape.ts'
import type { Value } from '../value.ts'

/** The text of a quoted parameter, for a filter that must see all that it lets through. */
export const dustUnquote = (value: Value, stack: Stack): Value =>
  isDeferredParam(value) ? unescape(value.$raw(stack)) : value

export const dustUnquotePending = (value: Value, stack: Stack, { task }: { task: Task }): unknown =>
  isDeferredParam(value) ? lift([settle(task, value.$raw(stack))], (html) => unescape(`${html}`)) : value
