import type { Settings } from '../../compiler/settings.ts'
import { OptionError } from '../../options/checks.ts'

/** What the `layout` key of a page's data asks for, as the setting of that name. */
export function layoutAskedBy(value: unknown): NonNullable<Settings['layout']> {
  if (value === undefined || value === true) return true
  if (!value) return false
  if (typeof value === 'string') return value
  throw new OptionError("The data's `layout` must be the name of a layout, or false for none.")
}
