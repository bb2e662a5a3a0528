import { isString } from './is-string.ts'
import { items } from './items.ts'

/** What `all` and `any` test: their arguments, or the members of a lone collection or comma-separated string. */
export const candidates = (args: unknown[]): unknown[] => {
  const [only] = args
  return args.length > 1 ? args : isString(only) ? only.split(/,\s*/) : (items(only) ?? args)
}
