import type { Value } from '../value.ts'

/** The partial that the data names. `adopt` gives an imported template the form of those in the table. */
export const choose = <Partial>(
  table: Record<string, Partial>,
  name: Value,
  adopt?: (template: unknown) => Partial,
): unknown => {
  if (typeof name == 'function' && name.$raw) return adopt ? adopt(name) : name
  if (!name && name !== 0) return () => ''
  if (Object.hasOwn(table, `${name}`)) return table[`${name}`]
  throw new Error(`Unknown partial "${name}" (see the partials option)`)
}

/** The same where an unknown name prints nothing. */
export const chooseIfKnown: typeof choose = (table, name, adopt) =>
  choose(table, (typeof name == 'function' ? !!name.$raw : Object.hasOwn(table, `${name}`)) && name, adopt)
