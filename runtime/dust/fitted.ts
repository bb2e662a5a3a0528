import type { Stack } from '../stack/stack.ts'
import type { Task } from '../stream/task.ts'
import type { Value } from '../value.ts'
import { dustExists } from './exists.ts'
import { dustUnquote, dustUnquotePending } from './unquote.ts'

// What `dustReference` and `dustFiltered` do, in parts, so that a value can be fitted for its place before it is escaped.

/** A quoted parameter becomes its text. What a function wrote to its chunk takes no stack, and stays markup. */
export const dustPlain = (value: Value, stack: Stack): Value =>
  value?.$raw?.length ? dustUnquote(value, stack) : value

export const dustPlainPending = (value: Value, stack: Stack, call: { task: Task }): unknown =>
  value?.$raw?.length ? dustUnquotePending(value, stack, call) : value

export const dustApply = (value: Value, filters: ((value: Value) => Value)[]): Value =>
  dustExists(value) && typeof value != 'function'
    ? filters.reduce<Value>((result, filter) => filter(result), value)
    : value

export const dustText = (value: Value): Value => (dustExists(value) ? value : '')
