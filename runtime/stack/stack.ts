import type { Value } from '../value.ts'

/**
 * The contexts in view, as they cross from one file or function to another. A tuple, since keys would survive
 * minifying. `index` and `length` are set on the item of a loop; what `note` holds is up to the language.
 */
export type Stack<Note = unknown> = [head: Value, tail?: Stack<Note>, index?: number, length?: number, note?: Note]
