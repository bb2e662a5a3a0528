import { escape } from '../escape.ts'
import type { Value } from '../value.ts'

export const dustPrint = (value: Value, owner?: unknown): string =>
  typeof value == 'function' ? dustPrint(value.call(owner), owner) : value || value === 0 ? escape(value) : ''
