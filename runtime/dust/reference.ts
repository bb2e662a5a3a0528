import { escapeText } from '../escape.ts'
import { isDeferredParam } from '../stack/deferred-param.ts'
import { called } from '../stack/functions.ts'
import type { Stack } from '../stack/stack.ts'
import { printPending } from '../stream/print.ts'
import type { Task } from '../stream/task.ts'
import type { Value } from '../value.ts'
import { dustExists } from './exists.ts'

/** Prints `{name}`. An imported template gets the current context as its data, and a quoted parameter gets the stack. */
export const dustReference = (value: Value, stack: Stack, call: unknown): Value =>
  typeof value == 'string'
    ? escapeText(value)
    : typeof value == 'number'
      ? isNaN(value)
        ? ''
        : '' + value
      : typeof value == 'function'
        ? value.$raw
          ? value(stack[0], call)
          : dustReference(value(), stack, call)
        : typeof value?.$raw == 'function'
          ? value.$raw(stack)
          : value
            ? escapeText(`${value}`)
            : ''

/** The same where the imported template may give a promise or a stream. */
export const dustReferencePending = (value: Value, stack: Stack, call: { task: Task }): string =>
  printPending(call.task, dustReference(value, stack, call), String)

/** Prints `{name|filter}`. Filters never see an empty value, nor template text, which has filters of its own. */
export const dustFiltered = (
  found: Value,
  filters: ((value: Value) => Value)[],
  stack: Stack,
  call: unknown,
  print = dustReference,
): Value => {
  const value = called(found, undefined)
  if (typeof value == 'function' || isDeferredParam(value)) return print(value, stack, call)
  return dustExists(value) ? `${filters.reduce<Value>((result, filter) => filter(result), value) ?? ''}` : ''
}
