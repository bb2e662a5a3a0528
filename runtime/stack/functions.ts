import type { Value } from '../value.ts'

/** A function in the data stands for its result. An imported template, and one that is a promise, stay as they are. */
export const called = (value: Value, owner: unknown): Value =>
  typeof value == 'function' && !value.$raw && !('then' in value) ? called(value.call(owner), owner) : value

export const bound = (value: Value, owner: unknown): Value =>
  typeof value == 'function' && !value.$raw && !('then' in value) ? value.bind(owner) : value
