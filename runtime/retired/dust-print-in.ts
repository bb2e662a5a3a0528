import { escape } from '../escape.ts'
import { lookup, type Objects } from '../stack/lookup.ts'
import type { Value } from '../value.ts'

/** For a place that a quoted parameter may reach. With a key, it searches the stack for a value that is missing. */
export const dustPrintIn = (value: Value, stack: Objects, key?: string): string =>
  typeof value == 'string'
    ? escape(value)
    : typeof (value = lookup(value, stack, key))?.$raw == 'function'
      ? value!.$raw!(stack)
      : value || value === 0
        ? escape(value)
        : ''
