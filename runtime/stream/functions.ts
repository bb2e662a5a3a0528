import { isThenable } from '../pending.ts'
import { bound } from '../stack/functions.ts'
import type { Value } from '../value.ts'
import { lift } from './when.ts'

// A promise may give a function, which then belongs to the owner of the promise. A function with `then` is a promise.

export const calledPending = (value: Value, owner: unknown): unknown =>
  isThenable(value)
    ? lift([value], (...arrived) => calledPending(Object(arrived)[0], owner))
    : typeof value == 'function' && !value.$raw
      ? calledPending(value.call(owner), owner)
      : value

export const boundPending = (value: Value, owner: unknown): unknown =>
  lift([value], (...arrived) => bound(Object(arrived)[0], owner))
