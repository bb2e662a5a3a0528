import type { Value } from '../value.ts'

/** A function in the data stands for its result. An imported template stays as it is. */
export const called = (value: Value, owner: unknown): Value =>
  typeof value == 'function' && !value.$raw ? called(value.call(owner), owner) : value

export const bound = (value: Value, owner: unknown): Value =>
  typeof value == 'function' && !value.$raw ? value.bind(owner) : value
