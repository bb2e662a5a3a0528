import { raw } from '../raw.ts'

/** A `SafeString` in the form of markup that `fit` knows. */
export const hbsMarkup = (value: { toHTML?: unknown } | null | undefined): unknown =>
  typeof value?.toHTML == 'function' ? raw(value.toHTML()) : value
