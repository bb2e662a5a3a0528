import { nearest } from '../diagnostics/nearest.ts'
import type { Unit } from '../dialect.ts'
import { traitsOf } from '../ir/build.ts'
import type { Expression } from '../ir/expressions.ts'

export function userHelper({ settings, library }: Unit, name: string): Expression | undefined {
  const helper = settings.helpers.get(name)
  if (!helper) return undefined
  const { isSafeguard, guard } = traitsOf(library.find(name))
  return { type: 'Import', ...helper, traits: isSafeguard && { isSafeguard, guard } }
}

type Unknown = 'unknown-helper' | 'unknown-filter'

/** `own` are the names that the language itself has. */
export function reportUnknown(
  unit: Unit,
  name: string,
  offset: number,
  code: Unknown,
  own: Iterable<string> = [],
): void {
  const { helpers, chunkHelpers } = unit.settings
  const known = [...helpers.keys(), ...(chunkHelpers?.keys() ?? []), ...own, ...unit.library.names()]
  unit.report.missing(offset, code, name, nearest(name, known))
}

/** The user's helper of that name, or else the library's. Reports it when there is neither. */
export function findHelper(unit: Unit, name: string, offset: number, code: Unknown): Expression | undefined {
  const helper = userHelper(unit, name) ?? unit.library.find(name)
  if (!helper) reportUnknown(unit, name, offset, code)
  return helper
}
