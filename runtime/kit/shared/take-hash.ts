import { isPlain } from './is-plain.ts'

/** Removes the named arguments from the end of a helper's own rest array. */
export const takeHash = (args: unknown[]): Record<string, unknown> => {
  const last = args.at(-1)
  if (!isPlain(last)) return {}
  args.pop()
  return last
}
