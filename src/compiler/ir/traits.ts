import type { Place } from '../html/places.ts'

/** The places that a value is fit for, or that it holds no text from the data at all. */
export type Guard = readonly Place[] | 'harmless'

/** What the passes may know of a function. A dialect declares these for its runtime, so that no pass matches names. */
export interface Traits {
  /** What its result is fit for. */
  guard?: Guard
  /**
   * Its result is as fit as the argument at this index. A function there stands for its result, and a list of filters
   * for the last one that has no `guardFrom` itself.
   */
  guardFrom?: number
  /** `markup` is printed with no escaping. A `string` can be joined to other output with a plain `+`. */
  returns?: 'markup' | 'string' | 'first-argument'
  /** It tests its arguments or passes them on, so their types need no keys for its sake. */
  readsNoKeys?: true
  /** Given one argument, it counts on that being there, as printing it would. */
  needsArgument?: true
  /** It calls its second argument with each item of its first. */
  visitsItems?: true
  /** It only marks its argument as markup, so printing the call is the same as printing the argument raw. */
  marksRaw?: true
  /** In an async render, a script's call of it waits for arguments that are pending. */
  waitsForArguments?: true
  /** A helper of the user's that takes its name is trusted to have the same `guard`. */
  isSafeguard?: true
  /** It is true when a helper has printed bodies of the template itself. */
  testsWritten?: true
  /**
   * What it does with the stack in its first argument and with its second: reads that dotted `path`, looks for that
   * `key`, or puts that object `under-head`.
   */
  stack?: 'path' | 'key' | 'under-head'
}
