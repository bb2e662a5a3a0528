import type { Stack } from './stack/stack.ts'
import type { Raw } from './types.ts'

/**
 * Whatever has a `$raw` method is trusted, and gives its HTML through it. Nothing parsed from JSON holds a function,
 * so no such value can pose as markup.
 */
interface MaybeRaw {
  $raw?(stack?: Stack): string
}

export type Fields = { [key: string]: Value } & MaybeRaw

export type Callable = ((...args: unknown[]) => Value) & MaybeRaw

/** Anything that a template may find in its data. */
export type Value = ((string | number | boolean) & MaybeRaw) | Fields | Callable | null | undefined

/** A value, or a boxed string that the template made. */
export type Printable = Value | Raw

/** `escape`, or a stand-in for it that copes with pending values. */
export type Escape = (value: Printable) => string
