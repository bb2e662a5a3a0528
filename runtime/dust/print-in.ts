import { escape } from '../escape.ts'
import type { Stack } from '../stack/stack.ts'
import type { Value } from '../value.ts'

/** For a place that a quoted parameter may reach. A function has been called by now. */
export const dustPrintIn = (value: Value, stack: Stack): string | number =>
  typeof value == 'object' && typeof value?.$raw == 'function'
    ? value.$raw(stack)
    : value || value === 0
      ? escape(value)
      : ''
